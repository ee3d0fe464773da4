package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
  private static final String TUNING =
      """
      instances = ["uniform:9:1", "uniform:9:2"], seeds = 20, algorithm = plain
      tune { test-instances = ["uniform:9:3", "uniform:9:4"], sample = 9, budget = 200
        ranges.plain.depth { from = 1, to = 9 }
      }
      """;

  private Lab lab;

  @BeforeEach
  void open(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private static Race race(Experiment experiment, ToDoubleFunction<Trial> length)
      throws IOException {
    Race race = new Race(experiment, experiment.tuning().budget());
    assertThat(race.run(trials -> trials.stream().mapToDouble(length).toArray(), line -> {}))
        .isTrue();
    assertThat(race.runs()).isLessThanOrEqualTo(200);
    return race;
  }

  @Test
  void theSampleCoversItsRangeAndTheTestHasSeedsOfItsOwn() throws IOException {
    Experiment experiment = lab.read(TUNING);
    Experiment test = experiment.tuning().tests().apply(0);
    assertThat(experiment.configurations())
        .extracting(each -> each.point().get("plain.depth"))
        .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7", "8", "9");
    assertThat(test.seeds()).hasSize(10).doesNotContainAnyElementsOf(experiment.seeds());
    assertThat(test.configurations().get(2).point()).containsEntry("plain.depth", "5");
  }

  @Test
  void itFindsTheBestAmidNoiseAndInstancesOfOtherSizes() throws IOException {
    Experiment experiment = lab.read(TUNING);
    Random noise = new Random(1);
    int found = 0;
    for (int trial = 0; trial < 100; trial++) {
      found +=
          race(
                          experiment,
                          run ->
                              1000 * run.instance()
                                  + Math.abs(run.configuration() - 6)
                                  + noise.nextGaussian())
                      .leader()
                  == 6
              ? 1
              : 0;
    }
    assertThat(found).isGreaterThanOrEqualTo(90);
  }

  @Test
  void amongIdenticalConfigurationsItClaimsAWinnerInUnderOneTrialInTwenty() throws IOException {
    Experiment experiment = lab.read(TUNING);
    Random noise = new Random(2);
    int trials = Integer.getInteger("atoll.race.trials", 200);
    int claims = 0;
    for (int trial = 0; trial < trials; trial++) {
      Experiment test =
          experiment.tuning().tests().apply(race(experiment, run -> noise.nextGaussian()).leader());
      List<TrialResult> runs = new ArrayList<>();
      for (Trial each : test.schedule()) {
        double length = 100 + noise.nextGaussian();
        runs.add(
            new TrialResult(
                each,
                new TrialOutcome(length, 1, "work", 1, 1, 1, 1, "", null),
                new Trace(new double[] {1}, new double[] {length})));
      }
      List<String> verdicts = Tuner.verdicts(new Results(test, runs));
      assertThat(verdicts).hasSize(2);
      claims +=
          verdicts.stream().anyMatch(verdict -> verdict.contains("is clearly better")) ? 1 : 0;
    }
    System.out.printf("a winner was claimed in %d of %d trials%n", claims, trials);
    assertThat(claims).isLessThanOrEqualTo(trials / 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      to = 9          | to = 10                  | plain.depth must be a whole number from 1 to 9
      to = 9          | to = 0                   | must rise
      to = 9          | to = 8.5                 | whole numbers at its ends
      to = 9          | to = 9, step = 2         | not 'step'
      from = 1        | from = 0, scale = log    | above 0
      ranges.plain    | ranges.other             | other.depth cannot be tuned
      budget = 200    | budget = 44              | raise it to 45
      sample = 9      | smaple = 9               | unknown key 'smaple'
      uniform:9:4     | uniform:9:2              | took no part
      seeds = 20      | islands = [1, 2]         | belongs among its ranges
      seeds = 20      | baseline = x             | does not go with tune
      """)
  void aSlipIsRefusedWithItsLine(String right, String wrong, String cause) {
    assertThatThrownBy(() -> lab.read(TUNING.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("(?s).*test\\.conf:\\d: .*")
        .hasMessageContaining(cause);
  }
}
