package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Java ignores a compile command that names nothing, so a stale one would only cost speed. */
class CompilerOptionsTest {
  private static final Path FILE =
      SharedData.root().resolve("cli/src/main/launcher/compiler.options");

  @Test
  void everyNameMatchesAClass() throws IOException {
    List<String> patterns =
        Pattern.compile("(?m)^-XX:CompileCommand=\\w+,([^.]+)\\.")
            .matcher(Files.readString(FILE))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(patterns).isNotEmpty().allMatch(CompilerOptionsTest::matchesAClass);
    assertThat(matchesAClass("java/util/NoSuchThing*")).isFalse();
    assertThat(matchesAClass("org/apache/nothing/*")).isFalse();
  }

  @Test
  void javaTakesEveryOptionInSilence() throws Exception {
    try (AtollProcess java =
        AtollProcess.start(
            new ProcessBuilder(AtollProcess.command(List.of("@" + FILE), "--version")))) {
      assertThat(java.exitCode()).isZero();
      assertThat(java.out() + java.err()).matches("atoll .*\n");
    }
  }

  /** A pattern is a package or a class, and then a star. */
  private static boolean matchesAClass(String pattern) {
    String name = pattern.replace("*", "");
    return name.startsWith("java/") && name.endsWith("/")
        ? Object.class
            .getModule()
            .getPackages()
            .contains(name.substring(0, name.length() - 1).replace('/', '.'))
        : ClassLoader.getSystemResource(name.endsWith("/") ? name : name + ".class") != null;
  }
}
