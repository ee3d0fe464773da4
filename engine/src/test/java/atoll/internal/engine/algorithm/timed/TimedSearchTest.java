package atoll.internal.engine.algorithm.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimedSearchTest {
  private final Rng rng = new Rng(1);

  @ParameterizedTest
  @CsvSource({
    "kurihara14, 6.82",
    "cordeau_15_70_A_A1, 588.203",
    "cordeau_15_70_B_B1, 645.8259",
    "cordeau_20_80_B_C2, 755.4785",
    "lyon_20_14_10, 11883.2089",
    "lyon_20_25_00, 13173.9148",
    "lyon_20_26_00, 12471.1213"
  })
  void reachesTheKnownOptimum(String name, double optimum) {
    Problem problem = shared(name);
    assertThat(problem.length(search(problem, 2))).isCloseTo(optimum, within(1e-3));
  }

  @Test
  void thePapersNetworkGivesThePapersFigures() {
    Problem problem = shared("kurihara14");
    assertThat(problem.length(new int[] {0, 6, 12, 7, 1, 2, 8, 3, 13, 9, 4, 10, 11, 5}))
        .isCloseTo(7.42, within(0.005));
    assertThat(problem.length(new int[] {0, 6, 7, 1, 12, 8, 2, 13, 9, 3, 4, 10, 11, 5}))
        .isCloseTo(7.96, within(0.005));
    assertThat(problem.length(ExactSolver.solve(problem, Cancellation.NEVER)))
        .isCloseTo(6.82, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 0", "1, 0.4", "1e12, 0.2"})
  void agreesWithTheExactMethodAtAnyScale(double scale, double forbidden) {
    for (int size = 5; size <= 11; size += 2) {
      Problem problem = Problem.of("bands", SmallProblems.bands(size, 4, forbidden, scale, rng));
      double optimum = problem.length(ExactSolver.solve(problem, Cancellation.NEVER));
      assertThat(problem.length(search(problem, 4))).isCloseTo(optimum, within(scale * 1e-9));
    }
  }

  @Test
  void findsATourWhenMostLegsAreForbidden() {
    int size = 80;
    double[] times = SmallProblems.matrix(size, false, 0.93, 1, rng).values();
    int[] hidden = rng.permutation(size);
    for (int at = 0; at < size; at++) {
      times[hidden[at] * size + hidden[(at + 1) % size]] = 1;
    }
    double[] slower = Arrays.stream(times).map(time -> 2 * time).toArray();
    Problem problem =
        Problem.of(
            "sparse",
            new TimeBands(
                0, new double[size], new double[] {0, 20}, new double[][] {times, slower}));
    assertThat(problem.length(search(problem, 3))).isFinite();
  }

  @Test
  void endsByItselfEvenWhenNoTourExists() {
    double[] closed = new double[36];
    Arrays.fill(closed, Matrix.FORBIDDEN);
    for (double[] times : List.of(closed, new double[36])) {
      Problem problem =
          Problem.of(
              "flat", new TimeBands(0, new double[6], new double[1], new double[][] {times}));
      PlainLoop loop = new PlainLoop(new TimedSearch(), setup(problem, 2, Topology.STAR, true));
      loop.run(20);
      assertThat(loop.step()).isFalse();
    }
  }

  @Test
  void beatsTheTourForAveragedCosts() {
    Problem problem = Generators.generate("time-dependent:100");
    TimeBands bands = (TimeBands) problem.costs();
    double[] means = new double[100 * 100];
    Arrays.setAll(
        means,
        leg ->
            Arrays.stream(bands.times()).mapToDouble(times -> times[leg]).average().orElseThrow());
    int[] averaged =
        search(
            Problem.of(
                "averaged",
                new TimeBands(0, bands.service(), new double[1], new double[][] {means})),
            4);
    assertThat(problem.length(search(problem, 4))).isLessThan(0.98 * problem.length(averaged));
  }

  @Test
  void islandsWithDifferentToursCrossOnlyWhenTheTopologyOffersAPartner() {
    Instance instance =
        Reduction.of(Problem.of("bands", SmallProblems.bands(80, 3, 0, 1, rng))).instance();
    Settings brief = Islands.settings("timed", "kicks", 1, "children", 2);
    for (Topology topology : List.of(Topology.RING, Topology.NONE)) {
      List<Report> reports =
          new Islands(new TimedSearch(), new Setup(instance, brief, 1, 2, topology, false, null))
              .run(2)
              .reports;
      assertThat(reports.get(0).best()).isNotEqualTo(reports.get(1).best());
      assertThat(reports.stream().mapToInt(Report::crossovers).sum())
          .isEqualTo(topology == Topology.RING ? 2 : 0);
    }
  }

  @Test
  void aRunRestoredInTheMiddleOfARoundIsTheSameRun() {
    Setup setup = setup(Generators.generate("time-dependent:500"), 1, Topology.STAR, false);
    Islands rebuilt = new Islands(new TimedSearch(), setup);
    for (int epoch = 0; epoch < 3; epoch++) {
      rebuilt.step(true);
    }
    Islands straight = new Islands(new TimedSearch(), setup).run(3);
    assertThat(straight.reports.get(0).data()[0]).as("kicks left").isPositive();
    assertThat(rebuilt.reports)
        .extracting(Report::work)
        .isEqualTo(straight.reports.stream().map(Report::work).toList());
    assertThat(rebuilt.board().best()).isEqualTo(straight.board().best());
  }

  private static int[] search(Problem problem, int epochs) {
    return new PlainLoop(new TimedSearch(), setup(problem, 1, Topology.STAR, false))
        .run(epochs)
        .cities();
  }

  private static Setup setup(Problem problem, int islands, Topology topology, boolean ownBudget) {
    return new Setup(
        Reduction.of(problem).instance(), Settings.DEFAULTS, 1, islands, topology, ownBudget, null);
  }

  private static Problem shared(String name) {
    return ProblemSource.read(
            SharedData.shared("data/time-dependent/" + name + ".json"), ReadOptions.AUTO)
        .problem();
  }
}
