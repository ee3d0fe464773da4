package atoll.internal.engine.algorithm.ratsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.testing.AlgorithmCase;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaTspTest {
  @ParameterizedTest
  @ValueSource(strings = {"ratsp", "ratsp-ga0", "ratsp-ga"})
  void eachVariantFindsTheOptimumOfASmallProblem(String name) {
    Problem problem = Generators.generate("unit-square:14");
    double optimum = problem.length(ExactSolver.solve(problem, Cancellation.NEVER));

    assertThat(AlgorithmCase.of(name, "unit-square:14").length(1)).isCloseTo(optimum, within(1e-9));
  }

  @Test
  void thePapersBudgetIsTheFourthPowerOverAllIslands() {
    assertThat(AlgorithmCase.of("ratsp-ga", "uniform:20").finish(1).work()).isEqualTo(160_000);
  }

  @Test
  void thePrintedStopRuleEndsARunWithoutANewBest() {
    AlgorithmCase trial =
        AlgorithmCase.of("ratsp", "uniform:8", "max-trials", "never", "stop-wait", 16_000);

    // Eight cities are solved within the first report, of 1,001 trials.
    assertThat(trial.finish(1).work()).isEqualTo(17 * 1001);
  }

  @Test
  void anIslandPastTheWaitIsCrossedWithTheBestTourAndNoOtherIs() {
    Islands islands =
        AlgorithmCase.of("ratsp-ga", "uniform:30", "cross-wait", 3000, "epoch-trials", 2000)
            .islands(3, Topology.STAR)
            .run(1);
    for (int epoch = 1; epoch < 20; epoch++) {
      Tour best = islands.board().best();
      islands.step(false);
      for (int at = 3 * epoch; at < 3 * epoch + 3; at++) {
        long stalled = islands.reports.get(at - 3).stalled();
        assertThat(stalled).isLessThanOrEqualTo(3001);
        assertThat(islands.orders.get(at))
            .isEqualTo(stalled > 3000 ? new Order.Cross(best) : Order.CONTINUE);
      }
    }
    assertThat(islands.reports.stream().mapToInt(Report::crossovers).sum()).isGreaterThan(5);
  }

  @Test
  void onARingThePartnerIsTheIslandBefore() {
    Islands islands =
        AlgorithmCase.of("ratsp-ga", "uniform:60", "cross-wait", 50)
            .islands(3, Topology.RING)
            .run(2);

    for (int island = 0; island < 3; island++) {
      assertThat(islands.orders.get(3 + island))
          .isEqualTo(new Order.Cross(islands.reports.get((island + 2) % 3).best()));
    }
  }

  @Test
  void independentIslandsSearchAsEachWouldAlone() {
    AlgorithmCase trial = AlgorithmCase.of("ratsp-ga", "uniform:40", "cross-wait", 500);
    Islands three = trial.islands(3, Topology.NONE).run(8);
    Islands one = trial.islands(1, Topology.NONE).run(8);

    assertThat(three.orders).containsOnly(Order.CONTINUE);
    for (int epoch = 0; epoch < 8; epoch++) {
      assertThat(three.reports.get(3 * epoch)).isEqualTo(one.reports.get(epoch));
      assertThat(one.reports.get(epoch).stalled())
          .as("it crosses with its own best")
          .isEqualTo(501);
    }
  }

  @Test
  void theFirstHybridPairsStalledIslandsAndLeavesTheOddOneWaiting() {
    Islands islands =
        AlgorithmCase.of("ratsp-ga0", "uniform:30", "cross-wait", 500)
            .islands(3, Topology.STAR)
            .run(2);
    int other = islands.orders.get(4) instanceof Order.Cross ? 1 : 2;

    assertThat(islands.orders.get(3))
        .isEqualTo(new Order.Cross(islands.reports.get(other).tours().get(0)));
    assertThat(islands.orders.get(3 + other))
        .isEqualTo(new Order.Cross(islands.reports.get(0).tours().get(0)));
    assertThat(islands.orders.get(6 - other)).isEqualTo(Order.CONTINUE);
  }

  @Test
  void reheatingFreesAFrozenWalk() {
    Object[] frozen = {
      "relaxation",
      1,
      "temperature",
      0,
      "reheat-step",
      "L/10",
      "wide-share",
      0,
      "near-wait",
      0,
      "cross-wait",
      "never",
      "max-trials",
      100_000,
      "reheat-wait",
      "never"
    };
    double cold = AlgorithmCase.of("ratsp-ga", "uniform:40", frozen).length(1);
    frozen[frozen.length - 1] = 20;

    assertThat(AlgorithmCase.of("ratsp-ga", "uniform:40", frozen).length(1)).isLessThan(cold);
  }

  @Test
  void theLargeSettingsAreRestorable() {
    AlgorithmCase trial =
        AlgorithmCase.of(
            "ratsp-ga",
            "clustered:6000",
            "neighbours",
            8,
            "start",
            "greedy",
            "crossover",
            "partition",
            "relaxation",
            1.1,
            "temperature",
            "L",
            "descent-wait",
            500,
            "cross-wait",
            2000,
            "epoch-trials",
            40_000);
    Islands rebuilt = trial.islands(2, Topology.STAR);
    for (int epoch = 0; epoch < 5; epoch++) {
      rebuilt.step(true);
    }

    assertThat(rebuilt.reports)
        .isEqualTo(trial.islands(2, Topology.STAR).run(5).reports)
        .anyMatch(report -> report.crossovers() > 0);
  }

  @Test
  void onlyAHugeOwnBudgetIsWarnedOf() {
    AlgorithmCase small = AlgorithmCase.of("ratsp-ga", "uniform:152");
    AlgorithmCase large = AlgorithmCase.of("ratsp-ga", "uniform:1000");
    Setup stopped = new Setup(large.instance(), large.settings(), 1, 5, Topology.STAR, false, null);

    assertThat(small.algorithm().warnings(small.ownBudget(1))).isEmpty();
    assertThat(large.algorithm().warnings(stopped)).isEmpty();
    assertThat(large.algorithm().warnings(large.ownBudget(1)))
        .singleElement()
        .asString()
        .contains("1.0e+12", "hours", "--time");
  }
}
