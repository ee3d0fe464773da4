package atoll.internal.engine.crossover;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Edges;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperCrossoversTest {
  @ParameterizedTest
  @EnumSource(value = Shape.class, mode = EnumSource.Mode.MATCH_NONE, names = "ASYMMETRIC.*")
  void everyChildIsATourOfTheClaimedLength(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    for (int round = 0; round < 20; round++) {
      Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(30), rng));
      Tour first = Tour.of(graph, Construction.random(graph, rng));
      Tour second = round == 0 ? first : Tour.of(graph, Construction.random(graph, rng));
      List<Tour> children = new ArrayList<>();
      EdgeExchangeCrossover exchange = new EdgeExchangeCrossover(graph, first, second);
      for (int city = 0; city < 5; city++) {
        children.add(SharedSubtourCrossover.cross(graph, first, second, rng));
        children.add(PathJoinCrossover.cross(graph, first, second, rng));
        children.addAll(exchange.children(city, Cancellation.NEVER));
      }
      children.forEach(child -> graph.verify(child.cities(), child.length()));
    }
  }

  @Test
  void thePapersExampleKeepsItsSharedSubtoursAndNothingElse() {
    Rng rng = new Rng(1);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 10, rng);
    Tour first = Tour.of(graph, IntStream.range(0, 10).toArray());
    Tour second = Tour.of(graph, new int[] {1, 5, 2, 9, 8, 7, 0, 3, 4, 6});
    Set<List<Integer>> always = new HashSet<>(Edges.of(first));
    for (int round = 0; round < 50; round++) {
      always.retainAll(Edges.of(SharedSubtourCrossover.cross(graph, first, second, rng)));
    }

    assertThat(always).containsExactlyInAnyOrder(List.of(3, 4), List.of(7, 8), List.of(8, 9));
  }

  @Test
  void joinedPathsGoBackAlongOneParentAndOnAlongTheOther() {
    Rng rng = new Rng(1);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 8, rng);
    Tour first = Tour.of(graph, new int[] {3, 7, 1, 0, 2, 5, 6, 4});
    Tour second = Tour.of(graph, new int[] {1, 2, 3, 6, 7, 5, 4, 0});
    List<int[]> fromCityTwo =
        Stream.generate(() -> PathJoinCrossover.cross(graph, first, second, rng).cities())
            .limit(80)
            .filter(order -> order[0] == 2)
            .toList();

    // Backwards it takes 0, 1 and 7, and stops at 3; forwards it takes 3 and 6, and stops at 7.
    assertThat(fromCityTwo)
        .isNotEmpty()
        .allSatisfy(order -> assertThat(order).startsWith(2, 3, 6).endsWith(7, 1, 0));
  }

  @Test
  void exchangedChildrenHaveExactlyTheParentsEdges() {
    Rng rng = new Rng(1);
    int novel = 0;
    for (int size : new int[] {5, 6, 9, 20, 60, 200}) {
      Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, size, rng);
      Tour first = Tour.of(graph, rng.permutation(size));
      Tour second = Tour.of(graph, rng.permutation(size));
      EdgeExchangeCrossover exchange = new EdgeExchangeCrossover(graph, first, second);
      for (int city = 0; city < size; city++) {
        List<Tour> children = exchange.children(city, Cancellation.NEVER);
        if (!children.isEmpty()) {
          assertThat(edgeCounts(children)).isEqualTo(edgeCounts(List.of(first, second)));
          novel +=
              Set.of(first.length(), second.length()).contains(children.get(0).length()) ? 0 : 1;
        }
      }
    }
    assertThat(novel).isGreaterThan(20);
  }

  @Test
  void anExchangeSwapsTheStretchInWhichTheParentsDiffer() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 12, new Rng(1));
    Tour first = Tour.of(graph, IntStream.range(0, 12).toArray());
    // The stretches 1 2 and 7 8 are reversed, and the whole tour is written backwards.
    Tour second = Tour.of(graph, new int[] {11, 10, 9, 7, 8, 6, 5, 4, 3, 1, 2, 0});
    EdgeExchangeCrossover exchange = new EdgeExchangeCrossover(graph, first, second);

    assertThat(exchange.children(4, Cancellation.NEVER)).isEmpty();
    assertThat(Edges.of(exchange.children(0, Cancellation.NEVER).get(0)))
        .hasSameElementsAs(
            Edges.of(Tour.of(graph, new int[] {0, 2, 1, 3, 4, 5, 6, 7, 8, 9, 10, 11})));
  }

  private static Map<List<Integer>, Integer> edgeCounts(List<Tour> tours) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    tours.forEach(tour -> Edges.of(tour).forEach(edge -> counts.merge(edge, 1, Integer::sum)));
    return counts;
  }
}
