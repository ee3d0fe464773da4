package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Between them the samples use every key of an experiment file, and every algorithm for constant
 * costs.
 */
class ReleasedExperimentTest extends CommandTest {
  static List<Path> samples() throws IOException {
    return ReleasedFiles.named("experiment");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aReleasedFolderOpensWithEveryRunAndGivesTheSameTable(Path sample) throws IOException {
    ReleasedFiles.copy(sample, folder.resolve("copy"));
    Path table = folder.resolve("copy/folder/runs.csv");
    List<String> rows = Files.readAllLines(table);
    Files.delete(table);

    assertThat(atoll.run("compare @copy/experiment.conf --out @copy/folder").succeeded().err())
        .contains("every run is already done");

    // A later release may add columns at the end.
    assertThat(Files.readAllLines(table))
        .zipSatisfy(rows, (now, then) -> assertThat(now).startsWith(then));
    assertThat(folder.resolve("copy/folder/report.html")).isNotEmptyFile();
  }
}
