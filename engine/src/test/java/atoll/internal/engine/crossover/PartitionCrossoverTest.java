package atoll.internal.engine.crossover;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PartitionCrossoverTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void theChildIsATourOfTheParentsEdgesAndNoLongerThanEither(Shape shape) {
    Rng rng = new Rng(1);
    for (int round = 0; round < 80; round++) {
      Graph graph =
          AwkwardGraphs.graph(
              AwkwardGraphs.problem(shape, 1 + rng.nextInt(round < 60 ? 14 : 150), rng));
      crossAndCheck(graph, parent(graph, round % 2 == 0, rng), parent(graph, round % 2 == 0, rng));
    }
  }

  @Test
  void largeUnrelatedGreedyToursImproveEachOther() {
    Rng rng = new Rng(2);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 30_000, rng);
    Tour a = parent(graph, true, rng);
    Tour b = parent(graph, true, rng);
    assertThat(crossAndCheck(graph, a, b).length()).isLessThan(Math.min(a.length(), b.length()));
  }

  /** Each parent spoils the one shortest tour, 0 1 2…, in its own way. */
  @ParameterizedTest
  @CsvSource({
    "apart,         0 2 1 3 4 5 6 7 8 9 10 11 12 13 14 15, 0 1 2 3 4 5 6 7 8 11 10 9 12 13 14 15",
    "touching,      0 3 2 1 4 5 6 7 8 9 10 11 12 13 14 15, 0 1 2 3 4 7 6 5 8 9 10 11 12 13 14 15",
    "nested,        0 12 11 10 9 8 7 6 5 4 3 2 1 13 14 15, 0 1 2 3 4 8 7 6 5 9 10 11 12 13 14 15",
    "double bridge, 0 1 6 7 4 5 2 3 8 9 10 11 12 13 14 15, 0 1 2 3 4 5 6 7 8 9 10 13 12 11 14 15",
    "two bridges,   0 1 6 7 4 5 2 3 8 9 10 11 12 13 14 15 16 17 18 19, 0 1 2 3 4 5 6 7 8 9 10 11 16 17 14 15 12 13 18 19"
  })
  void independentFaultsAreBothRepaired(String kind, String first, String second) {
    int[] a = Arrays.stream(first.split(" ")).mapToInt(Integer::parseInt).toArray();
    int[] b = Arrays.stream(second.split(" ")).mapToInt(Integer::parseInt).toArray();
    int size = a.length;
    double[] costs =
        IntStream.range(0, size * size)
            .map(i -> Math.abs(i / size - i % size))
            .mapToDouble(apart -> (apart == 1 || apart == size - 1) ? 1 : 10)
            .toArray();
    Graph graph = AwkwardGraphs.graph(Problem.of(kind, new Matrix(size, costs)));
    assertThat(crossAndCheck(graph, Tour.of(graph, a), Tour.of(graph, b)).length()).isEqualTo(size);
  }

  private static Tour parent(Graph graph, boolean greedy, Rng rng) {
    Neighbours lists = NeighbourLists.quadrant(graph, 8, NEVER);
    return Tour.of(
        graph,
        greedy ? Construction.greedy(graph, lists, rng, NEVER) : Construction.random(graph, rng));
  }

  private static Tour crossAndCheck(Graph graph, Tour a, Tour b) {
    Tour child = PartitionCrossover.cross(graph, a, b);
    graph.verify(child.cities(), child.length());
    assertThat(child.length()).isLessThanOrEqualTo(Math.min(a.length(), b.length()));
    ArrayTour inA = new ArrayTour(a.cities());
    ArrayTour inB = new ArrayTour(b.cities());
    ArrayTour inChild = new ArrayTour(child.cities());
    assertThat(
            IntStream.range(0, graph.size())
                .filter(
                    city ->
                        !has(inA, city, inChild.next(city)) && !has(inB, city, inChild.next(city))))
        .isEmpty();
    assertThat(
            IntStream.range(0, graph.size())
                .filter(
                    city -> has(inB, city, inA.next(city)) && !has(inChild, city, inA.next(city))))
        .isEmpty();
    return child;
  }

  private static boolean has(ArrayTour tour, int a, int b) {
    return tour.next(a) == b || tour.previous(a) == b;
  }
}
