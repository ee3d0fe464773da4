package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcePatternsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"data | a b", "data/ | a b", "data/*.csv | a b", "data/b* | b", "d*/**.csv | a b c"})
  void aFolderOrPatternMeansItsProblemFiles(String source, String names) throws IOException {
    assertThat(read("instances = [\"" + source + "\"]").instances())
        .extracting(Experiment.Subject::name)
        .containsExactly(names.split(" "));
  }

  @Test
  void optimaMayBeWrittenAsTsplibListsThem() throws IOException {
    Files.writeString(folder.resolve("optima"), "a : 12\r\nb: 2579 (EUC_2D)\n");
    assertThat(read("instances = [data, \"dimacs:E1k.0\"], references = optima").instances())
        .extracting(subject -> subject.reference().length())
        .containsExactly(12.0, 2579.0, 23_360_648.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"data/*.tsp\" | no file matches",
        "\"data/[\" | no file and no pattern",
        "{ source = data, name = x } | cannot share a name",
        "\"tsplib:eil5\" | eil51"
      })
  void refusesWhatMeansNothing(String source, String cause) {
    assertThatThrownBy(() -> read("instances = [" + source + "]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.conf:1")
        .hasMessageContaining(cause);
  }

  private Experiment read(String text) throws IOException {
    Files.createDirectories(folder.resolve("data/more"));
    for (String name : List.of("b.csv", "a.csv", "more/c.csv", "a.opt.tour", ".hidden.csv")) {
      Files.writeString(folder.resolve("data").resolve(name), "x,y\n0,0\n3,0\n3,4\n");
    }
    return new Lab(folder).read(text + ", algorithm = plain");
  }
}
