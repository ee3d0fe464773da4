package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.Outcome;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.algorithm.tasks.TaskSearcher;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstTourPiecesTest {
  private static final int CITIES = 400_000;

  private final List<Double> ratios = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void carefulPiecesReplaceTheHastyOnesInTurnAcrossCheckpoints(boolean open) {
    Graph graph = uniform(CITIES, open);
    Board board = board(graph);
    FirstTourPieces pieces = new FirstTourPieces(graph, null);
    pieces.begin(1, null);

    while (pieces.underWay()) {
      StateWriter out = new StateWriter();
      pieces.save(out);
      pieces = new FirstTourPieces(graph, new StateReader(out.toBytes()));
      assertThat(pieces.claim(0, false)).isTrue();
      pieces.arrive(0, build(graph, pieces.task(0)), board);
    }

    assertThat(ratios).hasSize(3);
    assertThat(ratios.get(0)).isBetween(1.14, 1.23);
    assertThat(ratios.get(1)).isBetween(1.07, 1.13);
    assertThat(ratios.get(2)).isBetween(1.0, 1.02);
  }

  @Test
  void aLateCopyOfAHastyPieceDoesNotCountAsCareful() {
    Graph graph = uniform(CITIES, false);
    Board board = board(graph);
    int[] first = IntStream.range(0, CITIES / 2).toArray();
    FirstTourPieces pieces = new FirstTourPieces(graph, null);
    pieces.begin(1, null);
    pieces.claim(0, false);
    pieces.claim(1, true);
    pieces.arrive(1, first, board);
    pieces.claim(1, false);
    pieces.arrive(1, IntStream.range(CITIES / 2, CITIES).toArray(), board);

    pieces.arrive(0, first, board);

    assertThat(pieces.claim(0, false)).isTrue();
    assertThat(pieces.task(0)).isEqualTo(new Task.BuildPiece(0, CITIES / 2, false, true));
  }

  @Test
  void withEnoughIslandsEachBuildsOneCarefulPiece() {
    FirstTourPieces pieces = new FirstTourPieces(uniform(CITIES, false), null);
    pieces.begin(2, null);
    pieces.claim(0, false);
    pieces.claim(1, false);

    assertThat(pieces.task(1)).isEqualTo(new Task.BuildPiece(CITIES / 2, CITIES, false, false));
  }

  @Test
  void aGoodGivenTourNeedsNoCarefulPieces() {
    Graph graph = uniform(CITIES, false);
    Board board = board(graph);
    board.offer(Tour.of(graph, Construction.quick(graph)), Board.NO_ISLAND, false);
    Rng rng = new Rng(1);
    FirstTourPieces pieces = new FirstTourPieces(graph, null);
    pieces.begin(1, null);

    // Beside pieces in random order, the tour along the cities' numbers is a good one.
    for (int from : new int[] {0, CITIES / 2}) {
      int[] piece =
          IntStream.concat(
                  IntStream.of(from),
                  Arrays.stream(rng.permutation(CITIES / 2 - 1)).map(city -> from + 1 + city))
              .toArray();
      assertThat(pieces.claim(0, false)).isTrue();
      pieces.arrive(0, piece, board);
    }

    assertThat(pieces.underWay()).isFalse();
  }

  private static int[] build(Graph graph, Task task) {
    Setup setup = new Setup(graph, Settings.DEFAULTS, 1, 1, Topology.STAR, false, null);
    Report report =
        new TaskSearcher(setup, 0, null).epoch(TaskCodec.order(task), Cancellation.NEVER);
    return ((Outcome.Piece) TaskCodec.outcome(report)).cities();
  }

  /** The shortest tour of many uniform points is about 0.7124 √(cities × area) long. */
  private Board board(Graph graph) {
    double shortest = 0.7124 * Math.sqrt(CITIES * 1e12);
    return new Board(
        graph, (tour, island, crossed) -> ratios.add(tour.length() / shortest), RunClock.NONE);
  }

  private static Graph uniform(int cities, boolean open) {
    Route route = Route.of(open, Route.ANY, Route.ANY);
    return (Graph)
        Reduction.of(Generators.generate("uniform:" + cities).withRoute(route)).instance();
  }
}
