package atoll.internal.engine.algorithm.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Edges;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Tour;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WalkTest {
  @ParameterizedTest
  @EnumSource(value = Shape.class, mode = EnumSource.Mode.MATCH_NONE, names = "ASYMMETRIC.*")
  void everyMoveGivesATourOfTheClaimedLength(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    for (int round = 0; round < 6; round++) {
      Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(40), rng));
      assertSound(graph, new PairWalk(graph, rng), rng, 200);
      assertSound(graph, neighbourWalk(graph, rng), rng, 200);
    }
  }

  @Test
  void soDoesEveryMoveOnAGraphTooLargeForATable() {
    Rng rng = new Rng(1);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 12_000, rng);

    assertSound(graph, new PairWalk(graph, rng), rng, 60);
    assertSound(graph, neighbourWalk(graph, rng), rng, 300);
  }

  @Test
  void wideTrialsReachEveryMoveEquallyOften() {
    Map<Set<List<Integer>>, Integer> counts = movesFromOneTour(Walk.ALL, 40_000);

    // Ten cities have 35 moves. Each is 2 of the 80 pairs (i, j), and 10 more pairs only turn the
    // tour round.
    assertThat(counts.remove(Set.of())).isBetween(4700, 5300);
    assertThat(counts)
        .hasSize(35)
        .allSatisfy((removed, count) -> assertThat(count).isBetween(880, 1120));
  }

  @Test
  void nearTrialsReverseAtMostTheSquareRoot() {
    // j − i is 1, 2 or 3 from each of ten positions.
    assertThat(movesFromOneTour(0, 3000))
        .hasSize(30)
        .allSatisfy((removed, count) -> assertThat(count).isBetween(60, 140));
  }

  @Test
  void aLongWalkVisitsToursAsBoltzmannSays() {
    Rng rng = new Rng(5);
    Problem problem = Problem.of("six", SmallProblems.points(6, Metric.EUCLIDEAN, 2, 1, rng));
    Graph graph = AwkwardGraphs.graph(problem);
    double[] sums = new double[2];
    SmallProblems.forEachOrder(
        problem,
        order -> {
          double weight = Math.exp(-problem.length(order) / 0.3);
          sums[0] += weight * problem.length(order);
          sums[1] += weight;
        });
    Walk walk = new PairWalk(graph, rng);
    walk.load(Tour.of(graph, rng.permutation(6)));
    Acceptance rule = Acceptance.metropolis().at(0.3 * graph.scale());
    double total = 0;
    for (int trial = 0; trial < 400_000; trial++) {
      walk.run(rule, 1);
      total += walk.length() / graph.scale();
    }

    assertThat(total / 400_000).isCloseTo(sums[0] / sums[1], within(0.005));
  }

  /** How often each set of edges is removed by one trial that is always taken. */
  private static Map<Set<List<Integer>>, Integer> movesFromOneTour(int wide, int trials) {
    Rng rng = new Rng(2);
    Graph graph = AwkwardGraphs.plain(Shape.IDENTICAL, 10, rng);
    Tour start = Tour.of(graph, rng.permutation(10));
    Walk walk = new PairWalk(graph, rng);
    Map<Set<List<Integer>>, Integer> counts = new HashMap<>();
    for (int trial = 0; trial < trials; trial++) {
      walk.load(start);
      walk.advance(Acceptance.metropolis(), 1, wide);
      Set<List<Integer>> removed = new HashSet<>(Edges.of(start));
      Edges.of(walk.current()).forEach(removed::remove);
      counts.merge(removed, 1, Integer::sum);
    }
    return counts;
  }

  private static Walk neighbourWalk(Graph graph, Rng rng) {
    return new NeighbourWalk(
        graph,
        rng,
        NeighbourLists.quadrant(graph, 5, Cancellation.NEVER),
        LengthScales.of(graph, Cancellation.NEVER));
  }

  private static void assertSound(Graph graph, Walk walk, Rng rng, int steps) {
    double edge = LengthScales.of(graph, Cancellation.NEVER).edge();
    List<Acceptance> rules =
        List.of(
            Acceptance.descent(),
            Acceptance.metropolis().at(9 * edge),
            Acceptance.logistic().at(edge),
            Acceptance.relaxed(2.5, edge / 8).at(edge / 8));
    walk.load(Tour.of(graph, Construction.quick(graph)));
    walk.watch(Long.MAX_VALUE);
    long least = walk.length();
    for (int step = 1; step <= steps; step++) {
      walk.advance(rules.get(rng.nextInt(rules.size())), 50, rng.nextInt(Walk.ALL + 1));
      graph.verify(walk.current().cities(), walk.length());
      least = Math.min(least, walk.length());
      if (rng.nextInt(30) == 0 || step == steps) {
        graph.verify(walk.shortest().cities(), least);
        assertThat(walk.shortest().length()).isEqualTo(least);
        walk.watch(Long.MAX_VALUE);
        least = walk.length();
      }
    }
  }
}
