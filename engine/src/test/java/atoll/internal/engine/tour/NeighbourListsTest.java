package atoll.internal.engine.tour;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourListsTest {
  private static int[] row(Neighbours lists, int city) {
    return Arrays.copyOfRange(lists.cities(), lists.start()[city], lists.start()[city + 1]);
  }

  private static boolean joinable(Graph graph, int a, int b) {
    return a != b
        && !graph.isFixed(a, b)
        && graph.distance(a, b) != Graph.ILLEGAL
        && graph.fixedPartner(a, 1) == Graph.NONE
        && graph.fixedPartner(b, 1) == Graph.NONE;
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void listsHoldDistinctJoinableCitiesNearestFirst(Shape shape) {
    Rng rng = new Rng(1);
    for (int round = 0; round < 24; round++) {
      Graph graph =
          AwkwardGraphs.graph(AwkwardGraphs.problem(shape, round < 20 ? 1 + round / 2 : 70, rng));
      int k = 1 + rng.nextInt(10);
      Neighbours lists =
          round % 2 == 0
              ? NeighbourLists.quadrant(graph, k, NEVER)
              : NeighbourLists.nearest(graph, k, NEVER);
      for (int city = 0; city < graph.size(); city++) {
        int from = city;
        int[] row = row(lists, city);
        boolean hub = graph.hub() != Graph.NONE && joinable(graph, city, graph.hub());
        assertThat(row).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(hub ? k + 1 : k);
        assertThat(Arrays.stream(row).allMatch(other -> joinable(graph, from, other))).isTrue();
        assertThat(lists.lists(city, graph.hub())).isEqualTo(hub);
        assertThat(
                Arrays.copyOfRange(lists.distances(), lists.start()[city], lists.start()[city + 1]))
            .isSorted()
            .isEqualTo(
                Arrays.stream(row).mapToLong(other -> graph.distance(from, other)).toArray());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "CLUSTERED", "ROW", "GLOBE", "SPACE", "MATRIX", "ASYMMETRIC"})
  void nearestAgreesWithBruteForce(Shape shape) {
    Graph graph = AwkwardGraphs.plain(shape, 300, new Rng(2));
    Neighbours lists = NeighbourLists.nearest(graph, 7, NEVER);
    assertThat(lists.distances())
        .isEqualTo(
            IntStream.range(0, graph.size())
                .boxed()
                .flatMapToLong(
                    a ->
                        IntStream.range(0, graph.size())
                            .filter(b -> joinable(graph, a, b))
                            .mapToLong(b -> graph.distance(a, b))
                            .sorted()
                            .limit(7))
                .toArray());
  }

  @Test
  void quadrantListsHoldTheTwoNearestOfEachQuadrant() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 300, new Rng(3));
    Embedding points = requireNonNull(graph.embedding());
    Neighbours lists = NeighbourLists.quadrant(graph, 8, NEVER);
    for (int i = 0; i < 4 * graph.size(); i++) {
      int a = i / 4;
      boolean east = i % 2 == 0;
      boolean north = i % 4 < 2;
      List<Integer> expected =
          IntStream.range(0, graph.size())
              .filter(
                  b ->
                      b != a
                          && (points.coordinate(b, 0) > points.coordinate(a, 0)) == east
                          && (points.coordinate(b, 1) > points.coordinate(a, 1)) == north)
              .boxed()
              .sorted(Comparator.comparingLong(b -> graph.distance(a, b)))
              .limit(2)
              .toList();
      assertThat(Arrays.stream(row(lists, a)).boxed().toList()).hasSize(8).containsAll(expected);
    }
  }

  @Test
  void coincidentCitiesLeaveRoomForOthers() {
    Graph graph = AwkwardGraphs.plain(Shape.DUPLICATES, 500, new Rng(4));
    Neighbours lists = NeighbourLists.quadrant(graph, 8, NEVER);
    assertThat(Arrays.stream(lists.distances()).filter(distance -> distance == 0).count())
        .isEqualTo(2 * 500);
    assertThat(lists.cities()).hasSize(8 * 500);
  }

  @Test
  void matrixListsLinkClusters() {
    double[] values = new double[40 * 40];
    Arrays.setAll(values, i -> Math.abs(i / 40 - i % 40) + (i / 40 / 20 == i % 40 / 20 ? 0 : 1000));
    Graph graph = AwkwardGraphs.graph(Problem.of("two clusters", new Matrix(40, values)));
    assertThat(row(NeighbourLists.nearest(graph, 8, NEVER), 19)).doesNotContain(20);
    assertThat(row(NeighbourLists.quadrant(graph, 8, NEVER), 19)).contains(20);
  }

  @Test
  void threadsFinishACancelledBuildWithTheSameResult() {
    Graph graph = AwkwardGraphs.plain(Shape.CLUSTERED, 20_000, new Rng(5));
    AtomicInteger polls = new AtomicInteger();
    assertThatThrownBy(() -> NeighbourLists.quadrant(graph, 8, () -> polls.incrementAndGet() > 200))
        .isInstanceOf(CancellationException.class);
    List<Neighbours> results =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(i -> NeighbourLists.quadrant(graph, 8, NEVER))
            .distinct()
            .toList();
    Neighbours alone =
        NeighbourLists.quadrant(AwkwardGraphs.plain(Shape.CLUSTERED, 20_000, new Rng(5)), 8, NEVER);
    assertThat(results).hasSize(1);
    assertThat(results.get(0).cities()).isEqualTo(alone.cities());
  }
}
