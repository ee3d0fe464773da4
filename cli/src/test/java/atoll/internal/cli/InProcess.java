package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs command lines in this JVM, on the files of one folder. */
final class InProcess {
  /** How a command ended. */
  record Ended(int code, String out, String err) {
    Ended succeeded() {
      assertThat(code).as(err).isZero();
      return this;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(succeeded().out);
    }

    /** Asserts exit code 2, no result, and a last line that is one clear message. */
    void refused(String... parts) {
      assertThat(code).as(err).isEqualTo(2);
      assertThat(out).isEmpty();
      assertThat(err).doesNotContain("Exception", "\tat ");
      assertThat(err.lines().reduce("", (earlier, later) -> later))
          .startsWith("atoll: ")
          .contains(parts);
    }
  }

  private final Path folder;
  String stdin = "";
  boolean terminal;
  OutputStream out = new ByteArrayOutputStream();

  InProcess(Path folder) {
    this.folder = folder;
  }

  static List<Integer> tour(JsonNode result) {
    List<Integer> tour = new ArrayList<>();
    result.get("tour").forEach(place -> tour.add(place.intValue()));
    return tour;
  }

  /** The temporary file that standard error names as holding the tour. */
  static Path rescued(String err) {
    Matcher file = Pattern.compile("the tour is saved in ([^;\n]+)").matcher(err);
    assertThat(file.find()).as(err).isTrue();
    Path path = Path.of(file.group(1));
    path.toFile().deleteOnExit();
    return path;
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /**
   * Runs the words of a line, in which {@code @name} is a file in the folder, and then more words
   * as they are.
   */
  Ended run(String line, String... more) {
    List<String> args = new ArrayList<>();
    for (String word : line.isEmpty() ? new String[0] : line.split(" ")) {
      args.add(word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
    }
    args.addAll(Arrays.asList(more));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Invocation invocation =
        new Invocation(
            new ByteArrayInputStream(stdin.getBytes(UTF_8)),
            out,
            new Console(err, terminal),
            new Signals(),
            System.nanoTime(),
            false);
    int code = Commands.run(invocation, args.toArray(new String[0]));
    String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    out = new ByteArrayOutputStream();
    return new Ended(code, printed, err.toString(UTF_8));
  }
}
