package atoll.internal.engine.bound;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactTreeTest {

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theExactTreeAgreesWithPrimUnderAnyPenalties(Shape shape) {
    Rng rng = new Rng(2);
    Graph graph = AwkwardGraphs.plain(shape, 150, rng);
    double spread = 4.0 * graph.length(Construction.quick(graph)) / graph.size();
    double[] penalties =
        DoubleStream.generate(() -> spread * (rng.nextDouble() - 0.5))
            .limit(graph.size())
            .toArray();
    EdgePool pool =
        new EdgePool(
            graph, NeighbourLists.nearest(graph, 2, NEVER), Construction.quick(graph), NEVER);
    double bound = new ExactTree(graph, new Apex(graph), NEVER).bound(penalties, pool);
    assertThat(bound).isCloseTo(oneTreeByPrim(graph, penalties), withinPercentage(1e-4));
  }

  private static double oneTreeByPrim(Graph graph, double[] penalties) {
    int last = graph.size() - 1;
    double[] reach = new double[last];
    boolean[] taken = new boolean[last];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    int[] from = new int[last];
    double total = -2 * Arrays.stream(penalties).sum();
    for (int city = 0, count = 1; count < last; count++) {
      taken[city] = true;
      int next = -1;
      for (int other = 0; other < last; other++) {
        if (!taken[other] && rank(graph, penalties, city, other) < reach[other]) {
          reach[other] = rank(graph, penalties, city, other);
          from[other] = city;
        }
        next = (!taken[other] && (next < 0 || reach[other] < reach[next])) ? other : next;
      }
      total += weight(graph, penalties, from[next], next);
      city = next;
    }
    return total
        + IntStream.range(0, last)
            .boxed()
            .sorted(Comparator.comparingDouble(city -> rank(graph, penalties, last, city)))
            .limit(2)
            .mapToDouble(city -> weight(graph, penalties, last, city))
            .sum();
  }

  private static double rank(Graph graph, double[] penalties, int a, int b) {
    return graph.isFixed(a, b) ? Double.NEGATIVE_INFINITY : weight(graph, penalties, a, b);
  }

  private static double weight(Graph graph, double[] penalties, int a, int b) {
    return graph.distance(a, b) + penalties[a] + penalties[b];
  }
}
