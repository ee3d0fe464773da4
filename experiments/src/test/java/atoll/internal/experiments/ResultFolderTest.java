package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.testing.ReleasedFiles;
import atoll.internal.experiments.Lab.Find;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFolderTest {
  private static final String EXPERIMENT =
      "instances = [{ source = \"uniform:8:1\", name = a }], seeds = 2, threads = 1, configurations { x { stall = 1s } }\n";

  private final Lab lab;

  ResultFolderTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aFolderOfTheFirstFormatIsContinued() throws IOException {
    ReleasedFiles.copy(ReleasedFiles.named("half-done-experiment").get(0), lab.out);
    Results results = run("");
    assertThat(lab.measured()).singleElement().matches(settings -> settings.seed() == 2);
    assertThat(results.all()).extracting(TrialResult::length).containsExactly(123.5, 100.0);
    assertThat(results.all().get(0).secondsTo(200)).isEqualTo(0.75);
    try (ResultFolder folder = ResultFolder.open(lab.out, Manifest.of(results.experiment()))) {
      assertThat(folder.environments())
          .extracting(Environment::cores)
          .containsExactly(2, Runtime.getRuntime().availableProcessors());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      configurations.x.stall = 2s | stall of "x" on a was 1s, now 2s
      plain.depth = 4             | plain.depth of "x" on a was 3, now 4
      islands = 2                 | islands of "x" on a was unset, now 2
      configurations = null, configurations.y {} | the configuration "x" is no longer there
      seeds = 1                   | seed 2 is no longer among the seeds
      instances = ["uniform:8:1"] | the instance "a" is no longer there
      instances = [{ source = "uniform:8:2", name = a }] | the content of a has changed
      """)
  void aChangedExperimentIsRefusedAndTheFolderLeftAlone(String change, String message)
      throws IOException {
    run("");
    String manifest = Files.readString(lab.out.resolve("experiment.json"));
    assertRefused(change, "holds another experiment: " + message);
    assertThat(lab.out.resolve("experiment.json")).hasContent(manifest);
    assertThat(run("").all()).hasSize(2);
    assertThat(lab.measured()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      experiment.json     | {"format": 2}        | has format 2, and this Atoll reads format 1
      experiment.json     | {"format": 1}        | experiment.json is damaged
      experiment.json     | null                 | experiment.json is damaged
      runs/i1-c1-s1.json  | {"length": 1}        | i1-c1-s1.json is damaged; delete
      traces/i1-c1-s2.csv | seconds,length\\n0.5 | i1-c1-s2.csv is damaged; delete
      """)
  void aDamagedOrNewerFileIsRefusedByName(String name, String content, String message)
      throws IOException {
    run("");
    Files.writeString(lab.out.resolve(name), content.translateEscapes());
    assertRefused("", message);
  }

  @Test
  void aSecondWriterIsRefusedUntilTheFirstIsDone() throws IOException {
    ResultFolder first = ResultFolder.open(lab.out, Manifest.of(lab.read(EXPERIMENT)));
    assertRefused("", "another atoll compare is writing to");
    first.close();
    assertThat(run("").all()).hasSize(2);
  }

  @Test
  void someoneElsesFilesAreNotReplaced() throws IOException {
    Files.writeString(lab.out, "mine");
    assertRefused("", "is a file");
    Files.delete(lab.out);
    Path table = Files.writeString(Files.createDirectory(lab.out).resolve("runs.csv"), "mine");
    assertRefused("", "already holds runs.csv");
    assertThat(table).hasContent("mine");
  }

  private Results run(String change) throws IOException {
    return lab.run(EXPERIMENT + change, spec -> new Find(100, 1));
  }

  private void assertRefused(String change, String message) {
    assertThatThrownBy(() -> run(change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void instancesAndConfigurationsMayBeAddedAnywhere() throws IOException {
    Function<RunSpec, Find> script =
        spec -> new Find(10 * spec.problem().size() + spec.settings().islands(), 1);
    lab.run("instances = [\"uniform:8\"], seeds = 1, algorithm = plain, islands = [2]", script);
    String more =
        "instances = [\"uniform:9\", \"uniform:8\"], seeds = 1, algorithm = plain, islands = [1, 2]";
    lab.run(more, script);
    assertThat(lab.run(more, script).all())
        .extracting(TrialResult::length)
        .containsExactly(91.0, 92.0, 81.0, 82.0);
    assertThat(lab.measured()).hasSize(4);
    assertThat(lab.table().get(4)).contains("uniform:8,islands=2", "traces/i1-c1-s1.csv");
  }
}
