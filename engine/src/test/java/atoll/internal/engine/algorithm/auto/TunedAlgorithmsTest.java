package atoll.internal.engine.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.algorithm.rounds.CarriedSearch;
import atoll.internal.engine.algorithm.rounds.FirstTourPieces;
import atoll.internal.engine.algorithm.rounds.RoundSearch;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The rough tour of a row covers it several times, which no one region can undo. */
  @ParameterizedTest
  @EnumSource(value = Shape.class, names = "ROW", mode = EnumSource.Mode.EXCLUDE)
  void regionsOfAnyGraphMendARoughTour(Shape shape) {
    Problem problem = AwkwardGraphs.problem(shape, 90, new Rng(shape.ordinal()));
    Settings settings =
        Settings.DEFAULTS
            .with("regions.size", 30)
            .with("regions.inside", shape.ordinal() % 2 == 0 ? "eax" : "lk");
    Setup setup = setup(problem, settings, 3, Topology.STAR, false);
    Algorithm regions = Algorithms.named("regions");
    Graph graph = setup.graph();
    Tour rough = Tour.of(graph, Construction.quick(graph));
    Board board = new Board(graph, (tour, island, crossed) -> {}, RunClock.NONE);
    board.offer(rough, Board.NO_ISLAND, false);
    // A carried search goes on from SOL_0 with no first tour, so every gain is a region's.
    Strategy strategy =
        RoundSearch.REGIONS.continuing(
            setup, new CarriedSearch(0, new FirstTourPieces(graph, null), List.of(), new int[0]));
    List<Searcher> searchers =
        IntStream.range(0, 3).mapToObj(island -> regions.searcher(setup, island, null)).toList();

    for (int epoch = 0; epoch < 16; epoch++) {
      List<Order> orders =
          IntStream.range(0, 3).mapToObj(island -> strategy.next(island, board)).toList();
      for (int island = 0; island < 3; island++) {
        board.receive(
            island, searchers.get(island).epoch(orders.get(island), Cancellation.NEVER), strategy);
      }
    }

    graph.verify(board.best().cities(), board.bestLength());
    long built = FirstTour.shared(graph, Cancellation.NEVER).length();
    assertThat(rough.length() - board.bestLength())
        .as("the gain, of at least half of what a greedy tour has")
        .isGreaterThanOrEqualTo((rough.length() - built) / 2);
  }
}
