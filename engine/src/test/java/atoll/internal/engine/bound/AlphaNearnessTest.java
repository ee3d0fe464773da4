package atoll.internal.engine.bound;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.TourReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphaNearnessTest {
  /** Each tree has an edge for all but two of the cities, and each edge is listed at both ends. */
  @Test
  void theSharesAddUpToOneTree() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 500, new Rng(1));
    float[] shares = AlphaNearness.candidates(graph, 7, 20, NEVER).shares();

    assertThat(IntStream.range(0, shares.length).mapToDouble(entry -> shares[entry]).sum() / 2)
        .isBetween(495.0, 498.01);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void candidatesAreJoinableAndLightestFirst(Shape shape) {
    Rng rng = new Rng(1);
    for (int round = 0; round < 16; round++) {
      Graph graph =
          AwkwardGraphs.graph(AwkwardGraphs.problem(shape, round < 10 ? 1 + round : 80, rng));
      Candidates candidates = AlphaNearness.candidates(graph, 5, 20, NEVER);
      Neighbours lists = candidates.neighbours();
      assertThat(Arrays.stream(candidates.alphas()).allMatch(alpha -> alpha >= 0)).isTrue();
      for (int city = 0; city < graph.size(); city++) {
        int from = city;
        int[] row =
            IntStream.range(0, lists.count(city)).map(rank -> lists.get(from, rank)).toArray();
        assertThat(row).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(5);
        assertThat(
                Arrays.stream(row).noneMatch(other -> other == from || graph.isFixed(from, other)))
            .isTrue();
        assertThat(
                Arrays.copyOfRange(lists.distances(), lists.start()[city], lists.start()[city + 1]))
            .doesNotContain(Graph.ILLEGAL)
            .isEqualTo(
                Arrays.stream(row).mapToLong(other -> graph.distance(from, other)).toArray());
        assertThat(
                Arrays.stream(row)
                    .mapToLong(other -> graph.distance(from, other) + candidates.penalties()[other])
                    .toArray())
            .isSorted();
      }
    }
  }

  @Test
  void alphaIsWhatForcingAnEdgeAddsToKruskalsTree() {
    Rng rng = new Rng(2);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 120, rng);
    double[] penalties = new double[graph.size()];
    Arrays.setAll(penalties, city -> graph.scale() * 0.1 * (rng.nextDouble() - 0.7));
    EdgePool pool =
        new EdgePool(
            graph, NeighbourLists.quadrant(graph, 8, NEVER), Construction.quick(graph), NEVER);
    SparseTree tree = new SparseTree(pool);
    tree.span(penalties, NEVER);
    List<Integer> sorted =
        IntStream.range(0, pool.size())
            .boxed()
            .sorted(Comparator.comparingDouble(edge -> pool.weight(edge, penalties)))
            .toList();
    double lightest = kruskal(pool, penalties, sorted, sorted.get(0));
    for (int edge : sorted) {
      assertThat(tree.alpha(edge, penalties))
          .isCloseTo(
              kruskal(pool, penalties, sorted, edge) - lightest, within(1e-9 * graph.scale()));
    }
  }

  private static double kruskal(
      EdgePool pool, double[] penalties, List<Integer> sorted, int forced) {
    DisjointSets parts = new DisjointSets(pool.cities());
    parts.union(pool.from(forced), pool.to(forced));
    double total = pool.weight(forced, penalties);
    for (int edge : sorted) {
      total += parts.union(pool.from(edge), pool.to(edge)) ? pool.weight(edge, penalties) : 0;
    }
    return total;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pr1002", "pr2392", "gr666"})
  void fiveCandidatesHoldNearlyAllOfAPublishedOptimalTour(String name) {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/" + name + ".tsp"), ReadOptions.AUTO)
            .problem();
    Reduction reduction = Reduction.of(problem);
    int[] tour =
        reduction.toCities(
            TourReader.read(SharedData.shared("data/tsplib/" + name + ".opt.tour"), problem));
    Graph graph = (Graph) reduction.instance();
    long missed =
        missed(
            AlphaNearness.candidates(graph, 5, AlphaNearness.DEFAULT_EFFORT, NEVER).neighbours(),
            tour);
    assertThat(missed)
        .isLessThan(tour.length / 50)
        .isLessThan(missed(NeighbourLists.nearest(graph, 5, NEVER), tour) / 3);
  }

  private static long missed(Neighbours lists, int[] tour) {
    return IntStream.range(0, tour.length)
        .filter(i -> !lists.lists(tour[i], tour[(i + 1) % tour.length]))
        .count();
  }
}
