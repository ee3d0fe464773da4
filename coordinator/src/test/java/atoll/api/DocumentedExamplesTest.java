package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each Java block of docs/api.md is a program, and the text block after it is its output. */
class DocumentedExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n([^`]*public class (\\w+)[^`]*)```\\s*```text\n([^`]*)```");

  @TestFactory
  Stream<DynamicTest> everyExamplePrintsWhatThePageSays(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of(System.getProperty("atoll.root"), "docs", "api.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```java").length - 1);
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", ApiSignaturesTest.classes().toString()));
    for (MatchResult example : examples) {
      arguments.add(
          Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.group(2),
                    () ->
                        assertThat(output(folder, example.group(2)))
                            .isEqualToNormalizingNewlines(example.group(3))));
  }

  private static String output(Path folder, String name)
      throws IOException, ReflectiveOperationException {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Solver.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
