package atoll.internal.formats;

import static atoll.internal.formats.Typed.format;
import static atoll.internal.formats.Typed.metric;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemSourceTest {
  @Test
  void choosesByContentAndNamesTheProblemAfterItsFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("round.tsp"), Samples.CITIES);
    Loaded loaded =
        ProblemSource.load(file.toString(), ReadOptions.AUTO, InputStream.nullInputStream());
    assertThat(loaded.problem().name()).isEqualTo("round");
    assertThat(loaded.how()).startsWith("comma-separated points, 4 places");
  }

  @Test
  void runsAGeneratorUnderAChosenMetric() {
    Loaded loaded =
        ProblemSource.load("uniform:7:1", metric("manhattan"), InputStream.nullInputStream());
    assertThat(loaded.how()).isEqualTo("generated, 7 places, manhattan distances");
    assertThat(((Points) loaded.problem().costs()).metric()).isEqualTo(Metric.MANHATTAN);
  }

  @Test
  void refusesWhatIsNoTextFile(@TempDir Path folder) {
    assertThatThrownBy(() -> ProblemSource.read(folder.resolve("gone.csv"), ReadOptions.AUTO))
        .hasMessageEndingWith("gone.csv: no such file");
    assertThatThrownBy(() -> ProblemSource.read(folder, ReadOptions.AUTO))
        .hasMessageEndingWith("is a folder, not a file");
    assertThat(refusal(" \n")).isEqualTo("in: is empty");
    assertThat(refusal("PK\3\4xl/workbook")).contains("save the sheet as CSV");
    assertThat(refusal("\177ELF\2\1\1\0\0\0\0\3>")).isEqualTo("in: is not a text file");
    assertThat(refusal("1,2", format("xml"))).contains("--format takes auto, tsplib, points");
  }

  @Test
  void refusesAnOversizedFileWithoutReadingIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.tsp");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> ProblemSource.read(file, ReadOptions.AUTO))
        .hasMessageEndingWith("2,000,000,001 bytes; the limit is 2,000,000,000");
  }

  @Test
  void refusesMoreThanTheHeapWithTheFigure() {
    assertThatThrownBy(() -> Limits.checkMemory("big.csv", (1L << 50) - 1))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("big.csv: needs 1,073,741,824 MB of memory");
  }
}
