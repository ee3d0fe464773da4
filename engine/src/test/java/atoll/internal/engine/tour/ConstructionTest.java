package atoll.internal.engine.tour;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConstructionTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyConstructionGivesAValidTour(Shape shape) {
    Rng rng = new Rng(1);
    for (int round = 0; round < 40; round++) {
      int size = round < 30 ? 1 + round / 3 : 20 + rng.nextInt(300);
      Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, size, rng));
      Neighbours lists = NeighbourLists.quadrant(graph, 1 + rng.nextInt(9), NEVER);
      for (int[] order :
          List.of(
              Construction.quick(graph),
              Construction.random(graph, rng),
              Construction.greedy(graph, lists, null, NEVER),
              Construction.greedy(graph, lists, rng, NEVER))) {
        assertThatCode(() -> graph.verify(order, graph.length(order))).doesNotThrowAnyException();
      }
    }
  }

  @Test
  void greedyIsWithinAFifthOfTheExpectedOptimumOfUniformPoints() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 10_000, new Rng(2));
    int[] order = Construction.greedy(graph, NeighbourLists.quadrant(graph, 8, NEVER), null, NEVER);
    assertThat(graph.length(order) / graph.scale()).isLessThan(1.2 * 0.7124 * 100);
  }

  @Test
  void theSeedDecidesANoisyGreedyTour() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 300, new Rng(3));
    Neighbours lists = NeighbourLists.nearest(graph, 8, NEVER);
    assertThat(Construction.greedy(graph, lists, new Rng(1), NEVER))
        .isEqualTo(Construction.greedy(graph, lists, new Rng(1), NEVER))
        .isNotEqualTo(Construction.greedy(graph, lists, new Rng(2), NEVER));
  }

  @ParameterizedTest
  @EnumSource(names = {"IDENTICAL", "DUPLICATES", "ROW", "LINE"})
  void greedyIsOptimalOrNearlyOnLargeDegenerateInput(Shape shape) {
    Graph graph = AwkwardGraphs.plain(shape, 50_000, new Rng(4));
    int[] order = Construction.greedy(graph, NeighbourLists.quadrant(graph, 8, NEVER), null, NEVER);
    double optimum = shape == Shape.IDENTICAL ? 0 : shape == Shape.DUPLICATES ? 160 : 2;
    assertThat(graph.length(order) / graph.scale()).isLessThanOrEqualTo(1.4 * optimum);
  }
}
