package atoll.internal.engine.algorithm.som;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SelfOrganisingMapTest {
  private static final Problem THOUSAND = Generators.generate("unit-square:1000");

  @ParameterizedTest
  @ValueSource(strings = {"one-node", "circle", "random"})
  void eachStartRingComesNearThePapersLength(String start) {
    assertThat(length(THOUSAND, finished(THOUSAND, "start", start))).isLessThan(1.05 * 25.75);
  }

  @Test
  void beatsThePapersTourOfRl11849() {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/rl11849.tsp"), ReadOptions.AUTO)
            .problem();
    assertThat(length(problem, finished(problem))).isLessThanOrEqualTo(1_079_022);
  }

  @Test
  void adaptingAlphaSavesMostOfTheWork() {
    assertThat(finished(THOUSAND, "gamma", 0).work())
        .isGreaterThan(4 * finished(THOUSAND, "gamma", -0.4).work());
  }

  @Test
  void workGrowsAboutLinearly() {
    assertThat(finished(Generators.generate("unit-square:8000")).work())
        .isLessThan(12 * finished(THOUSAND).work());
  }

  @Test
  void aRingEndsOnManyIdenticalPoints() {
    Problem problem =
        Problem.of("identical", new Points(2, new double[2 * 2000], Metric.EUCLIDEAN));
    assertThat(finished(problem, "gain", 1).best().length()).isZero();
  }

  @Test
  void withAStopRuleNewRingsImproveOnTheFirst() {
    Problem problem = Generators.generate("unit-square:100");
    assertThat(new PlainLoop(new SelfOrganisingMap(), setup(problem, false)).run(30).length())
        .isLessThan(finished(problem).best().length());
  }

  @Test
  void anEpochShorterThanASweepReportsATourAndCanBeRestored() {
    Setup setup = setup(Generators.generate("uniform:5000"), false, "gain", 200);
    Islands straight = new Islands(new SelfOrganisingMap(), setup).run(3);
    Islands rebuilt = new Islands(new SelfOrganisingMap(), setup);
    for (int epoch = 0; epoch < 3; epoch++) {
      rebuilt.step(true);
    }
    assertThat(straight.reports.get(0).best()).isNotNull();
    assertThat(rebuilt.reports)
        .extracting(Report::work)
        .isEqualTo(straight.reports.stream().map(Report::work).toList());
    assertThat(rebuilt.board().best()).isEqualTo(straight.board().best());
  }

  private static PlainLoop finished(Problem problem, Object... settings) {
    PlainLoop loop = new PlainLoop(new SelfOrganisingMap(), setup(problem, true, settings));
    loop.run(Long.MAX_VALUE);
    return loop;
  }

  private static double length(Problem problem, PlainLoop loop) {
    return problem.length(Reduction.of(problem).toPlaces(loop.best().cities()));
  }

  private static Setup setup(Problem problem, boolean ownBudget, Object... settings) {
    return new Setup(
        Reduction.of(problem).instance(),
        Islands.settings("som", settings),
        1,
        1,
        Topology.STAR,
        ownBudget,
        null);
  }
}
