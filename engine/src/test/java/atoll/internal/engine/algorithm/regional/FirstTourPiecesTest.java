package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.formats.generate.Generators;
import java.util.ArrayList;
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
    pieces.begin(1, false);

    while (pieces.underWay()) {
      StateWriter out = new StateWriter();
      pieces.save(out);
      pieces = new FirstTourPieces(graph, new StateReader(out.toBytes()));
      assertThat(pieces.hasOneFor(0) || pieces.takeOver(0, false)).isTrue();
      var order = (RegionalOrder.BuildPiece) RegionalOrder.from(pieces.order(0).toOrder());
      Report report = LocalImprovement.buildPiece(graph, order, Cancellation.NEVER);
      pieces.arrive(0, RegionalReport.from(report).piece(), board);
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
    pieces.begin(1, false);
    pieces.takeOver(1, true);
    pieces.arrive(1, first, board);
    pieces.takeOver(1, false);
    pieces.arrive(1, IntStream.range(CITIES / 2, CITIES).toArray(), board);

    pieces.arrive(0, first, board);

    assertThat(pieces.takeOver(0, false)).isTrue();
    assertThat(pieces.order(0)).isEqualTo(new RegionalOrder.BuildPiece(0, CITIES / 2, false, true));
  }

  @Test
  void withEnoughIslandsEachBuildsOneCarefulPiece() {
    FirstTourPieces pieces = new FirstTourPieces(uniform(CITIES, false), null);
    pieces.begin(2, false);

    assertThat(pieces.order(1))
        .isEqualTo(new RegionalOrder.BuildPiece(CITIES / 2, CITIES, false, false));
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
