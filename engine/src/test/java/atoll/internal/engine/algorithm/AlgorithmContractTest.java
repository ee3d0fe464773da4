package atoll.internal.engine.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Days;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the coordinator relies on, for every registered algorithm. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AlgorithmContractTest {
  private static final int CITIES = 24;

  /** Shorter epochs and waits, by the end of their key, so that a few epochs reach every phase. */
  private static final Map<String, String> BRISK =
      Map.of(
          ".epoch-trials", "6000",
          ".cross-wait", "2500",
          ".epoch-generations", "3",
          "sa-ax.periods", "4",
          "sa-ax.crossings", "8",
          "sa-star.share", "true");

  static Stream<Named<Algorithm>> algorithms() {
    return Algorithms.all().stream().map(algorithm -> Named.of(algorithm.name(), algorithm));
  }

  static Stream<Named<Algorithm>> algorithmsForPoints() {
    return algorithms().filter(named -> named.getPayload().needs().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void settingsHaveTheAlgorithmsNameAndValidDefaults(Algorithm algorithm) {
    assertThat(Algorithms.all())
        .filteredOn(other -> other.name().equals(algorithm.name()))
        .hasSize(1);
    assertThat(algorithm.parameters()).extracting(Parameter::key).doesNotHaveDuplicates();
    for (Parameter<?> parameter : algorithm.parameters()) {
      assertThat(parameter.key()).matches("[a-z0-9-]+\\.[a-z0-9-]+");
      assertThat(parameter.help()).isNotBlank();
      assertThat(Settings.DEFAULTS.get(parameter)).isNotNull();
    }
    assertThat(algorithm.defaultIslands(1)).isPositive();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aSeedFixesTheRunAndThePlainLoopAgrees(Algorithm algorithm) {
    Islands islands =
        new Islands(algorithm, setup(algorithm, usual(algorithm, CITIES), 2, Topology.STAR));
    for (int epoch = 0; epoch < 3; epoch++) {
      islands.save();
      islands.step(false);
    }
    PlainLoop loop =
        new PlainLoop(algorithm, setup(algorithm, usual(algorithm, CITIES), 2, Topology.STAR));

    assertThat(loop.run(3)).isEqualTo(islands.board().best());
    assertThat(loop.work())
        .isPositive()
        .isEqualTo(islands.reports.stream().mapToLong(Report::work).sum());
    assertThat(islands.reports)
        .as("with a stop rule, no island finishes")
        .noneMatch(Report::finished);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aRunRestoredBeforeEveryEpochIsTheSameRun(Algorithm algorithm) {
    assertRestorable(algorithm, usual(algorithm, CITIES), 2, Topology.STAR, 5);
    assertRestorable(algorithm, usual(algorithm, CITIES), 3, Topology.RANDOM, 4);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void islandsMayComeAndGoAtAnyEpoch(Algorithm algorithm) {
    Islands islands =
        new Islands(algorithm, setup(algorithm, usual(algorithm, CITIES), 2, Topology.STAR));
    long length = Long.MAX_VALUE;
    for (int count : new int[] {3, 1, 2, 4, 2}) {
      islands.step(false);
      islands.resize(count);
      islands.step(true);
      assertThat(islands.board().bestLength()).isLessThanOrEqualTo(length);
      length = islands.board().bestLength();
    }
    assertThat(length).isLessThan(Long.MAX_VALUE);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyTraitThatItClaimsGivesValidRestorableTours(Algorithm algorithm) {
    Set<Trait> met = EnumSet.noneOf(Trait.class);
    for (Problem problem : problemsWithTraits()) {
      Set<Trait> traits = Reduction.of(problem).instance().traits();
      if (algorithm.handles().containsAll(traits) && traits.containsAll(algorithm.needs())) {
        assertRestorable(algorithm, problem, 2, Topology.STAR, 2);
        met.addAll(traits);
      }
    }
    assertThat(met).isEqualTo(algorithm.handles());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void fiveCitiesAreSolvedOnOneIsland(Algorithm algorithm) {
    Problem problem = usual(algorithm, 5);
    Tour best =
        new Islands(algorithm, setup(algorithm, problem, 1, Topology.RING)).run(3).board().best();

    assertThat(problem.length(Reduction.of(problem).toPlaces(best.cities())))
        .isCloseTo(SmallProblems.optimum(problem), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("algorithmsForPoints")
  void duplicateAndIdenticalPointsGiveValidTours(Algorithm algorithm) {
    Rng rng = new Rng(3);
    double[] corners =
        IntStream.range(0, 2 * CITIES).mapToDouble(i -> 10 * rng.nextInt(2)).toArray();
    Problem duplicates = Problem.of("duplicates", new Points(2, corners, Metric.ROUNDED_EUCLIDEAN));
    Problem identical = Problem.of("identical", new Points(2, new double[2 * 8], Metric.EUCLIDEAN));

    assertThat(
            new Islands(algorithm, setup(algorithm, duplicates, 2, Topology.TORUS))
                .run(2)
                .board()
                .best()
                .length())
        .isGreaterThanOrEqualTo(40);
    assertThat(
            new Islands(algorithm, setup(algorithm, identical, 2, Topology.NONE))
                .run(2)
                .board()
                .best()
                .length())
        .isZero();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aGivenTourIsNeverLost(Algorithm algorithm) {
    Instance instance = Reduction.of(usual(algorithm, CITIES)).instance();
    Tour initial = Tour.of(instance, IntStream.range(0, CITIES).toArray());
    Setup setup = new Setup(instance, brisk(algorithm), 1, 1, Topology.STAR, false, initial);

    assertThat(new Islands(algorithm, setup).run(2).board().best().length())
        .isLessThanOrEqualTo(initial.length());
    assertThat(initial.cities()).as("nobody writes to a tour").isSorted();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aCancelledEpochEndsWithinAFewPolls(Algorithm algorithm) {
    Countdown never = new Countdown(Long.MAX_VALUE);
    long fullWork = firstEpochWork(algorithm, never);
    Countdown atOnce = new Countdown(0);
    Countdown halfway = new Countdown(never.polls / 2);

    assertThat(never.polls).isGreaterThan(1);
    assertThat(firstEpochWork(algorithm, atOnce)).isLessThanOrEqualTo(fullWork / 4);
    assertThat(firstEpochWork(algorithm, halfway)).isLessThanOrEqualTo(fullWork);
    assertThat(atOnce.polls).isBetween(1L, 20L);
    assertThat(halfway.polls - halfway.patience).isBetween(1L, 20L);
  }

  /** Asks for cancellation after a number of polls. */
  private static final class Countdown implements Cancellation {
    private final long patience;
    private long polls;

    Countdown(long patience) {
      this.patience = patience;
    }

    @Override
    public boolean requested() {
      return ++polls > patience;
    }
  }

  private static long firstEpochWork(Algorithm algorithm, Cancellation cancellation) {
    Setup setup =
        new Setup(
            Reduction.of(usual(algorithm, 300)).instance(),
            Settings.DEFAULTS,
            1,
            1,
            Topology.STAR,
            false,
            null);
    Strategy strategy = algorithm.strategy(setup, null);
    Board board = new Board(setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);
    try {
      Report report =
          algorithm.searcher(setup, 0, null).epoch(strategy.next(0, board), cancellation);
      board.receive(0, report, strategy);
      return report.work();
    } catch (CancellationException nothingNew) {
      return 0;
    }
  }

  /** The two runs share no instance, so neither can lean on what the other left in it. */
  private static void assertRestorable(
      Algorithm algorithm, Problem problem, int count, Topology topology, int epochs) {
    Islands straight =
        new Islands(algorithm, setup(algorithm, problem, count, topology)).run(epochs);
    Islands rebuilt = new Islands(algorithm, setup(algorithm, problem, count, topology));
    for (int epoch = 0; epoch < epochs; epoch++) {
      rebuilt.step(true);
    }
    assertThat(describe(rebuilt))
        .as("%s on a %s", problem.name(), topology)
        .isEqualTo(describe(straight));
    assertThat(rebuilt.board().best()).isNotNull().isEqualTo(straight.board().best());
  }

  private static List<List<Object>> describe(Islands islands) {
    return islands.reports.stream()
        .map(
            report ->
                Arrays.<Object>asList(
                    report.best(),
                    report.work(),
                    report.stalled(),
                    report.crossovers(),
                    report.crossed(),
                    report.tours(),
                    Arrays.toString(report.data()),
                    report.finished()))
        .toList();
  }

  private static List<Problem> problemsWithTraits() {
    Rng rng = new Rng(2);
    int size = 12;
    Problem points = uniform(size);
    return List.of(
        points.withFixedEdges(0, 1, 1, 2, 7, 4),
        points.withRoute(Route.of(true, Route.ANY, Route.ANY)),
        points.withRoute(Route.of(true, 3, 8)),
        Problem.of("matrix", SmallProblems.matrix(size, true, 0, 100, rng)),
        Problem.of("forbidden legs", SmallProblems.matrix(size, true, 0.2, 100, rng)),
        Problem.of("asymmetric", SmallProblems.matrix(size, false, 0, 100, rng)),
        Problem.of("everything", SmallProblems.matrix(size, false, 0.1, 100, rng))
            .withRoute(Route.of(true, 5, Route.ANY))
            .withFixedEdges(2, 9),
        Problem.of("time bands", SmallProblems.bands(size, 3, 0, 10, rng)),
        Days.random(size, 1, Route.ROUND_TRIP, Objective.COST, 0, rng),
        Days.random(size, 3, Route.of(true, 5, Route.ANY), Objective.TIME, 0, rng),
        Problem.of("time bands with gaps", SmallProblems.bands(size, 3, 0.1, 10, rng)));
  }

  /** Uniform points, unless the algorithm takes only time-dependent costs. */
  private static Problem usual(Algorithm algorithm, int size) {
    return algorithm.needs().isEmpty()
        ? uniform(size)
        : Problem.of("time bands", SmallProblems.bands(size, 3, 0, 10, new Rng(size)));
  }

  private static Problem uniform(int size) {
    return Problem.of("uniform", SmallProblems.points(size, Metric.EUCLIDEAN, 2, 1, new Rng(size)));
  }

  private static Setup setup(Algorithm algorithm, Problem problem, int islands, Topology topology) {
    return new Setup(
        Reduction.of(problem).instance(), brisk(algorithm), 7, islands, topology, false, null);
  }

  private static Settings brisk(Algorithm algorithm) {
    Map<String, String> values = new HashMap<>();
    for (Parameter<?> parameter : algorithm.parameters()) {
      BRISK.forEach(
          (ending, value) -> {
            if (parameter.key().endsWith(ending)) {
              values.put(parameter.key(), value);
            }
          });
    }
    return new Settings(values);
  }
}
