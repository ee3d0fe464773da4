package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrayEdgesTest {
  private static final int SIDE = 100;

  /** Goes to and fro along the rows of a grid, and comes back along its edge in one step. */
  @Test
  void theLandUnderAVeryLongEdgeIsFoundAndNoOther() {
    double[] coordinates = new double[2 * SIDE * SIDE];
    for (int place = 0; place < SIDE * SIDE; place++) {
      int row = place / SIDE;
      coordinates[2 * place] = 10 * (row % 2 == 0 ? place % SIDE : SIDE - 1 - place % SIDE);
      coordinates[2 * place + 1] = 10 * row;
    }
    Reduction reduction =
        Reduction.of(Problem.of("grid", new Points(2, coordinates, Metric.ROUNDED_EUCLIDEAN)));
    Graph graph = (Graph) reduction.instance();
    Tour tour = Tour.of(graph, reduction.toCities(IntStream.range(0, SIDE * SIDE).toArray()));

    int[] cities = LongEdges.of(graph, tour, 1, new Rng(1)).blocks();

    // The edge is 990 long and the mean 10.098, so the land reaches 80.8 + 123.75 from x = 0.
    assertThat(cities).hasSize(21 * SIDE);
    assertThat(
            Arrays.stream(cities)
                .mapToDouble(city -> graph.embedding().coordinate(city, 0))
                .distinct())
        .hasSize(21);
  }
}
