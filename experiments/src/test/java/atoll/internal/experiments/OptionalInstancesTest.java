package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.experiments.Lab.Find;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionalInstancesTest {
  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void useAnEmptyDataFolder() throws IOException {
    lab = new Lab(folder);
    System.setProperty("atoll.data", Files.createDirectory(folder.resolve("data")).toString());
  }

  @AfterEach
  void forgetIt() {
    System.clearProperty("atoll.data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsplib:eil51", "absent.tsp", "data", "data/*.tsp", "absent/*.tsp"})
  void oneThatIsNotThereIsLeftOutWithANote(String source) throws IOException {
    Results results = run(source);
    assertThat(results.experiment().instances())
        .extracting(Experiment.Subject::name)
        .containsExactly("uniform:8");
    assertThat(lab.messages).anyMatch(line -> line.startsWith("leaving out " + source));
    assertThat(Analysis.of(results, List.of()).caveats())
        .containsExactly("Left out, as optional and not there: \"" + source + "\".");
  }

  @Test
  void theNoteNamesAFetchThatGetsIt() throws IOException {
    run("tsplib:eil51");
    assertThat(lab.messages).anyMatch(line -> line.endsWith("atoll fetch " + lab.file));
    assertThat(ExperimentReader.namedInstances(lab.file))
        .extracting(TsplibInstance::name)
        .containsExactly("eil51");
  }

  @Test
  void aFolderIsContinuedWithOnlyItsRunsOnceItIsThere() throws IOException {
    run("three.csv");
    Files.writeString(folder.resolve("three.csv"), "x,y\n0,0\n3,0\n0,4\n");
    lab.started.clear();
    Results results = run("three.csv");
    assertThat(lab.started).isNotEmpty().allMatch(spec -> spec.problem().size() == 3);
    assertThat(results.all()).extracting(TrialResult::length).containsExactly(3.0, 3.0, 8.0, 8.0);
    assertThat(Analysis.of(results, List.of()).caveats()).isEmpty();
  }

  private Results run(String source) throws IOException {
    return lab.run(
        "seeds = 2, instances = [{ source = \"" + source + "\", optional = true }, \"uniform:8\"]",
        spec -> new Find(spec.problem().size(), 1));
  }
}
