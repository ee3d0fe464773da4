package atoll.internal.cli;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Solves the files that are easy to misread. Where their index says {@code read}, the length must
 * be right. Where it says {@code told}, a warning or a refusal that names the cause will also do.
 */
class SharedExamplesTest {
  private static final int FILE = 0;
  private static final int OPTIONS = 1;
  private static final int LENGTH = 2;
  private static final int NEED = 3;
  private static final int MENTIONS = 5;

  @TestFactory
  Stream<DynamicTest> typed() throws IOException {
    return rowsOf("typed");
  }

  @TestFactory
  Stream<DynamicTest> misread() throws IOException {
    return rowsOf("misread");
  }

  private static Stream<DynamicTest> rowsOf(String name) throws IOException {
    Path folder = SharedData.shared("data/" + name);
    List<String[]> rows =
        Files.readAllLines(folder.resolve("index.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    assertThat(folder.toFile().list()).hasSize(rows.size() + 1);
    return rows.stream().map(row -> dynamicTest(row[FILE], () -> check(folder, row)));
  }

  private static void check(Path folder, String[] row) throws IOException {
    InProcess.Ended ended =
        new InProcess(folder).run("solve @" + row[FILE] + " --json --epochs 1 " + row[OPTIONS]);
    assertThat(ended.code()).as(ended.err()).isIn(0, 2);
    boolean right =
        ended.code() == 0
            && !row[LENGTH].isEmpty()
            && Math.abs(ended.json().get("length").doubleValue() - Double.parseDouble(row[LENGTH]))
                < 1e-6;
    // The file's name often has the very word that the message must have.
    String told =
        ended
            .err()
            .lines()
            .filter(line -> line.startsWith("warning: ") || line.startsWith("atoll: "))
            .collect(Collectors.joining("\n"))
            .replace(folder.resolve(row[FILE]).toString(), "");
    if (row[NEED].equals("read")) {
      assertThat(right).as(ended.err() + ended.out()).isTrue();
      // Only what is left out or missing, such as demands or a leg, may draw a warning.
      assertThat(told.lines())
          .allMatch(line -> line.matches(".*(does not keep|no route is assumed).*"));
    } else if (!right) {
      assertThat(told)
          .isNotEmpty()
          .containsPattern(
              Pattern.compile(row.length > MENTIONS ? row[MENTIONS] : ".", CASE_INSENSITIVE));
    }
  }
}
