package atoll.internal.engine.bound;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Candidates, construction and crossover on a region whose outside is held as fixed edges. */
class GraphPartTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void aRegionGetsValidTours(Shape shape) {
    Rng rng = new Rng(1);
    for (int round = 0; round < 12; round++) {
      Graph part =
          region(AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 10 + 10 * round, rng)), rng);
      Neighbours candidates = AlphaNearness.candidates(part, 5, 10, NEVER).neighbours();
      Tour a = Tour.of(part, Construction.greedy(part, candidates, rng, NEVER));
      Tour b = Tour.of(part, Construction.random(part, rng));
      Tour child = PartitionCrossover.cross(part, a, b);
      for (Tour tour : new Tour[] {a, b, child}) {
        part.verify(tour.cities(), tour.length());
      }
      assertThat(child.length()).isLessThanOrEqualTo(Math.min(a.length(), b.length()));
    }
  }

  /** The first five places and most others, with each stretch of a tour outside them fixed. */
  private static Graph region(Graph graph, Rng rng) {
    int halves = graph.traits().contains(Trait.ASYMMETRIC) ? 2 : 1;
    int[] cities =
        IntStream.range(0, graph.size() / halves)
            .filter(place -> place < 5 || rng.nextInt(4) > 0)
            .flatMap(place -> IntStream.range(halves * place, halves * place + halves))
            .toArray();
    int[] tour = Construction.greedy(graph, NeighbourLists.nearest(graph, 5, NEVER), null, NEVER);
    int[] stops =
        IntStream.range(0, tour.length)
            .filter(at -> Arrays.binarySearch(cities, tour[at]) >= 0)
            .toArray();
    IntStream.Builder fixed = IntStream.builder();
    for (int i = 0; i < stops.length; i++) {
      int from = tour[stops[i]];
      int to = tour[stops[(i + 1) % stops.length]];
      if (to != tour[(stops[i] + 1) % tour.length] || graph.isFixed(from, to)) {
        fixed.add(Arrays.binarySearch(cities, from)).add(Arrays.binarySearch(cities, to));
      }
    }
    return graph.part(cities, fixed.build().toArray());
  }
}
