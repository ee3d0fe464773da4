package atoll.internal.engine.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.algorithm.eax.EaxJob;
import atoll.internal.engine.algorithm.regional.RegionalEax;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} and its parts, over runs long enough to reach every phase. */
class TunedAlgorithmsTest {
  private static Setup setup(
      Problem problem, Settings settings, int islands, Topology topology, boolean ownBudget) {
    return new Setup(
        Reduction.of(problem).instance(), settings, 1, islands, topology, ownBudget, null);
  }

  private static double solve(String algorithm, Problem problem, long epochs) {
    Setup setup = setup(problem, Settings.DEFAULTS, 2, Topology.STAR, true);
    int[] cities = new PlainLoop(Algorithms.named(algorithm), setup).run(epochs).cities();
    return problem.length(Reduction.of(problem).toPlaces(cities));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lk"})
  void theSearchAgreesWithBruteForceOnEveryMix(String algorithm) {
    Rng rng = new Rng(1);
    for (int kind = 0; kind < 4; kind++) {
      for (Problem problem :
          SmallProblems.mixes(
              SmallProblems.matrix(6 + kind, kind % 2 == 0, kind < 2 ? 0 : 0.2, 100, rng), rng)) {
        double optimum = SmallProblems.optimum(problem);
        double found = solve(algorithm, problem, algorithm.equals("lk") ? 4 : 20);
        assertThat(Math.min(found, 1e18)).isCloseTo(Math.min(optimum, 1e18), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, kroA200.tsp, 29368",
    "auto, ftv70.atsp, 1950",
    "auto, linhp318.tsp, 45214",
    "eax, gr137.tsp, 69853",
    "lk, kroA100.tsp, 21282",
    "regions, berlin52.tsp, 7542"
  })
  void aRunWithNoStopRuleEndsAtThePublishedOptimum(String algorithm, String file, double optimum) {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/" + file), ReadOptions.AUTO).problem();

    assertThat(solve(algorithm, problem, Long.MAX_VALUE)).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "eax, uniform:80, eax.effort, 300, 3, RING, 110",
    "auto, clustered:2000, eax.effort, 100, 2, STAR, 30",
    "lk, uniform:60, lk.patience, 1, 2, TORUS, 8",
    "regions, uniform:100, regions.size, 30, 2, STAR, 10"
  })
  void aLongRunRestoredBeforeEveryEpochIsTheSameRun(
      String name,
      String spec,
      String key,
      String value,
      int count,
      Topology topology,
      int epochs) {
    Settings settings = Settings.DEFAULTS.with(key, value);
    Algorithm algorithm = Algorithms.named(name);
    Islands straight =
        new Islands(algorithm, setup(Generators.generate(spec), settings, count, topology, false))
            .run(epochs);
    Islands rebuilt =
        new Islands(algorithm, setup(Generators.generate(spec), settings, count, topology, false));
    IntStream.range(0, epochs).forEach(epoch -> rebuilt.step(true));

    assertThat(rebuilt.reports)
        .usingRecursiveFieldByFieldElementComparator()
        .isEqualTo(straight.reports);
    assertThat(rebuilt.board().best()).isEqualTo(straight.board().best());
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void regionsOfAnyGraphSpliceIntoValidTours(Shape shape) {
    Problem problem = AwkwardGraphs.problem(shape, 90, new Rng(shape.ordinal()));
    Settings settings =
        Settings.DEFAULTS
            .with("regions.size", 30)
            .with("regions.inside", shape.ordinal() % 2 == 0 ? "eax" : "lk");
    Setup setup = setup(problem, settings, 3, Topology.STAR, false);
    Islands islands = new Islands(Algorithms.named("regions"), setup).run(3);

    setup.instance().verify(islands.board().best().cities(), islands.board().best().length());
    assertThat(islands.board().best().length())
        .isLessThanOrEqualTo(islands.reports.get(0).best().length());
  }

  @Test
  void regionsThatAreOutTogetherShareNoCityAndTheBordersMove() {
    Setup setup =
        setup(
            Generators.generate("uniform:1200"),
            Settings.DEFAULTS.with("regions.size", 300),
            4,
            Topology.STAR,
            false);
    Islands islands = new Islands(Algorithms.named("regions"), setup).run(3);
    List<List<Integer>> regions =
        islands.orders.stream()
            .skip(4)
            .map(
                order ->
                    IntStream.of(((Order.Job) order).data())
                        .skip(4)
                        .map(stop -> stop < 0 ? ~stop : stop)
                        .sorted()
                        .boxed()
                        .toList())
            .toList();

    assertThat(regions.subList(0, 4).stream().flatMap(List::stream))
        .hasSize(1200)
        .doesNotHaveDuplicates();
    assertThat(regions).doesNotHaveDuplicates();
    assertThat(islands.board().best().length())
        .isLessThan((long) (0.95 * islands.reports.get(0).best().length()));
  }

  @ParameterizedTest
  @EnumSource(Topology.class)
  void toursMigrateAlongEveryTopologyButNone(Topology topology) {
    Setup setup = setup(Generators.generate("uniform:100"), Settings.DEFAULTS, 4, topology, false);
    Islands islands = new Islands(Algorithms.named("eax"), setup).run(20);

    assertThat(islands.reports.stream().anyMatch(report -> report.crossovers() > 0))
        .isEqualTo(topology != Topology.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "7999, STAR, eax.children, false",
    "8000, STAR, eax.children, true",
    "8000, RING, eax.children, false",
    "8000, STAR, eax.effort, false"
  })
  void autoRunsRegionalEaxOnManyPointsUnlessASettingIsOnlyTheChains(
      int cities, Topology topology, String key, boolean regional) {
    Setup setup =
        setup(
            Generators.generate("uniform:" + cities),
            Settings.DEFAULTS.with(key, 20),
            2,
            topology,
            false);
    Board board = new Board(setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);

    assertThat(RegionalEax.gave(Algorithms.named("auto").strategy(setup, null).next(0, board)))
        .isEqualTo(regional);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void eaxGoesOnThroughEveryPhaseAsIslandsComeAndGo(int every) {
    Setup setup =
        setup(
            Generators.generate("uniform:60"),
            Settings.DEFAULTS.with("eax.effort", 300),
            3,
            Topology.STAR,
            false);
    Islands islands = new Islands(Algorithms.named("eax"), setup);
    Rng rng = new Rng(every);
    for (int step = 0; step < 120 / every; step++) {
      islands.run(every).resize(1 + rng.nextInt(4));
    }

    assertThat(islands.reports.get(islands.reports.size() - 1).data()[0])
        .as("the round")
        .isGreaterThan(1);
  }

  @Test
  void theToursOfAnEaxIslandThatGoesReachTheOneThatStays() {
    Setup setup =
        setup(
            Generators.generate("uniform:100"),
            Settings.DEFAULTS.with("eax.population", 20),
            2,
            Topology.NONE,
            false);
    Islands islands = new Islands(Algorithms.named("eax"), setup).run(12);

    islands.resize(1);

    assertThat(islands.run(1).reports).last().extracting(Report::crossovers).isEqualTo(10);
  }

  @Test
  void theOtherIslandsMakeAFirstTourWhileOnePreparesEax() {
    Setup setup =
        setup(Generators.generate("uniform:2000"), Settings.DEFAULTS, 3, Topology.STAR, false);
    Islands islands = new Islands(Algorithms.named("auto"), setup).run(2);

    assertThat(islands.orders.stream().map(EaxJob::is))
        .containsExactly(false, false, true, true, true, true);
  }

  /** The clock is the counted work, and one island is three times as fast as the other. */
  @Test
  void theLastRoundEndsJustBeforeTheTimeLimit() {
    Algorithm eax = Algorithms.named("eax");
    Setup setup =
        setup(Generators.generate("uniform:400"), Settings.DEFAULTS, 2, Topology.STAR, false);
    double[] left = {1};
    Board board =
        new Board(
            setup.instance(),
            (tour, island, crossed) -> {},
            new RunClock() {
              @Override
              public OptionalDouble secondsLeft() {
                return OptionalDouble.of(left[0]);
              }
            });
    Strategy strategy = eax.strategy(setup, null);
    Searcher[] searchers = {eax.searcher(setup, 0, null), eax.searcher(setup, 1, null)};
    Order[] orders = {strategy.next(0, board), strategy.next(1, board)};
    double leftAtSecondEnd = -1;
    for (int turn = 0; left[0] > 0; turn++) {
      int island = turn % 4 == 0 ? 1 : 0;
      Report report = searchers[island].epoch(orders[island], Cancellation.NEVER);
      left[0] -= (report.work() + 1000) / 15e6;
      board.receive(island, report, strategy);
      orders[island] = strategy.next(island, board);
      if (report.data()[0] == 1) {
        leftAtSecondEnd = left[0];
      }
    }

    assertThat(leftAtSecondEnd).isStrictlyBetween(0.0, 0.1);
  }
}
