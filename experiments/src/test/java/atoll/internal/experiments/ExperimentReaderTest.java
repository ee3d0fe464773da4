package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment.Configuration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentReaderTest {
  private static final String ONE_INSTANCE = "instances = [\"uniform:8:1\"]\n";

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void writeFiles() throws IOException {
    lab = new Lab(folder);
    Files.createDirectory(folder.resolve("data"));
    Files.writeString(
        folder.resolve("data/five.tsp"),
        "TYPE: TSP\nDIMENSION: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 30\n3 40 30\n4 40 0\n5 20 0\n");
    Files.writeString(
        folder.resolve("data/fast.conf"),
        "algorithm = other\nislands = 7\nseed = 99\nother.depth = 5\n");
    Files.writeString(folder.resolve("data/bad.tsv"), "file\tlength\na\t1\nb\tlong\n");
  }

  @Test
  void instancesAloneMakeAnExperimentWithNoStopRule() throws IOException {
    Experiment experiment = lab.read(ONE_INSTANCE + "mode = lockstep");
    assertThat(experiment.title()).isEqualTo("test");
    assertThat(experiment.shape()).isEqualTo("1 configuration, 1 instance and 10 seeds: 10 runs");
    SolverSettings last = experiment.settings(experiment.schedule().get(9));
    assertThat(last.seed()).isEqualTo(10);
    assertThat(last.mode()).isEqualTo(Mode.LOCKSTEP);
    assertThat(last.stop()).isEqualTo(StopRules.NONE);
  }

  @Test
  void listsMakeGridsInTheOrderWritten() throws IOException {
    Experiment experiment =
        lab.read(
            ONE_INSTANCE
                + """
        islands = [1, 2]
        configurations {
          z { topology = [ring, none] }
          a { islands = 5, plain { depth = [4, 6] } }
          file { config = ["data/fast.conf"] }
        }
        """);
    assertThat(experiment.configurations())
        .extracting(Configuration::name)
        .containsExactly(
            "z islands=1 topology=ring",
            "z islands=1 topology=none",
            "z islands=2 topology=ring",
            "z islands=2 topology=none",
            "a plain.depth=4",
            "a plain.depth=6",
            "file islands=1 config=fast",
            "file islands=2 config=fast");
    assertThat(settings(experiment, 0, 3).topology()).isEqualTo(Topology.NONE);
    assertThat(Manifest.spelled(settings(experiment, 0, 5)))
        .containsEntry("islands", "5")
        .containsEntry("plain.depth", "6");
    assertThat(Manifest.spelled(settings(experiment, 0, 7)))
        .containsEntry("islands", "2")
        .containsEntry("algorithm", "other");
  }

  @Test
  void theNearestSettingWinsAndBeatsItsFile() throws IOException {
    Experiment experiment =
        lab.read(
            """
        instances = ["uniform:8:1", { source = "data/five.tsp", time = 2s, islands = 3 }]
        time = 1s
        algorithm = plain
        configurations {
          bare {}
          file { config = "data/fast.conf", "other.depth" = 8 }
        }
        """);
    assertThat(experiment.instanceName(1)).isEqualTo("five");
    assertThat(settings(experiment, 0, 0).stop().time()).isEqualTo(Duration.ofSeconds(1));
    assertThat(Manifest.spelled(settings(experiment, 1, 0)))
        .containsEntry("time", "2s")
        .containsEntry("islands", "3")
        .containsEntry("plain.depth", "3");
    assertThat(Manifest.spelled(settings(experiment, 1, 1)))
        .containsEntry("algorithm", "other")
        .containsEntry("islands", "7")
        .containsEntry("other.depth", "8");
    assertThat(settings(experiment, 1, 1).seed()).isEqualTo(1);
  }

  @Test
  void referencesComeFromATableByFileOrName() throws IOException {
    Files.writeString(
        folder.resolve("index.tsv"),
        "file\tlength\tkind\nsets/five.tsp\t140\toptimal, really\nnone.tsp\t\tunknown\nuniform:8:1\t2.50\n");
    Experiment experiment =
        lab.read(
            "instances = [\"data/five.tsp\", \"uniform:8:1\", \"uniform:9:1\"], references = index.tsv");
    assertThat(experiment.instances().get(0).reference().gap(147)).isEqualTo(5);
    assertThat(experiment.instances().get(0).reference().gap(140.1)).isPositive();
    assertThat(experiment.instances().get(1).reference()).isEqualTo(new Reference(2.5, 0.005));
    assertThat(experiment.instances().get(2).reference()).isNull();
    assertThat(lab.messages).singleElement().asString().contains("lack uniform:9:1");
  }

  @Test
  void stoppingAtTheTargetUsesEachInstancesReference() throws IOException {
    Experiment experiment =
        lab.read(
            ONE_INSTANCE
                + "references { \"uniform:8:1\" = 200.0 }, target-gap = 1.5%, stop-at-target = true, epochs = 9");
    assertThat(settings(experiment, 0, 0).stop().target()).isEqualTo(203.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      seed = 3                                    | test.conf:2: an experiment sets its seeds at the top
      configuration { a {} }                      | did you mean 'configurations'?
      configurations { a { seed = 3 } }           | test.conf:2: an experiment sets its seeds at the top
      configurations { a { ilands = 2 } }         | test.conf:2: unknown setting 'ilands'; did you mean 'islands'?
      configurations { a { plain.depth = [1, 99] } } | test.conf:2: plain.depth must be a whole number from 1 to 9
      configurations { a = 3 }                    | test.conf:2: a must be an object
      configurations {}                           | 1 to 4096 configurations, not 0
      islands = []                                | test.conf:2: islands is an empty list
      islands = [2, 2]                            | two configurations are named "islands=2"
      islands = [[2]]                             | test.conf:2: islands takes a single value
      seeds = 0                                   | test.conf:2: seeds must be a count
      seeds = many                                | test.conf:2: seeds must be a whole number
      seeds = [1, 1]                              | test.conf:2: seeds lists a seed twice
      seeds = 999999, islands = [1, 2]            | at most 1000000 runs
      target = 5                                  | test.conf:2: a run that misses its target would never end
      stop-at-target = true, time = 1s            | test.conf:2: stop-at-target needs a reference for uniform:8:1
      target-gap = -1                             | test.conf:2: target-gap must be a percentage
      warm-up = soon                              | test.conf:2: warm-up must be a duration
      early = soon                                | test.conf:2: early must be a duration
      instances = [{ source = a.tsp, optional = perhaps }] | test.conf:2: optional must be true or false
      instances = [{ source = a.tsp, optional = true }] | every instance is optional, and none is there
      instances = ["uniform:8", { source = data/bad.tsv, optional = true }] | bad.tsv
      instances = ["uniform:8", { source = absent.tsp, optional = false }] | absent.tsp
      baseline = b                                | test.conf:2: baseline must name a configuration; there are "default"
      config = absent.conf                        | absent.conf: no such file
      references = data/bad.tsv                   | bad.tsv:3: 'long' is not a length
      references { a = short }                    | test.conf:2: a must be a length
      instances = [absent.tsp]                    | absent.tsp
      instances = [{ name = a }]                  | test.conf:2: an instance needs a source
      instances = [data/five.tsp, data/five.tsp]  | test.conf:2: two instances are named five
      instances = null                            | test.conf:2: instances takes a single value
      """)
  void aMistakeIsRefusedWithItsPlaceAndCause(String line, String message) {
    assertThatThrownBy(() -> lab.read(ONE_INSTANCE + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .message()
        .doesNotContain(":-1");
  }

  @Test
  void anAlgorithmThatCannotHandleAnInstanceIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("one-way.atsp"),
        "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2\n3 0 4\n5 6 0\n");
    assertThatThrownBy(() -> lab.read("instances = [\"uniform:8:1\", one-way.atsp]"))
        .hasMessageContaining("\"default\" on one-way: plain cannot handle asymmetric costs");
  }

  private static SolverSettings settings(Experiment experiment, int instance, int configuration) {
    return experiment.settings(new Trial(instance, configuration, 1));
  }
}
