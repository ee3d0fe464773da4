package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** First tours. Each keeps the fixed edges and joins no illegal pair. */
public final class Construction {
  private static final double DEFAULT_NOISE = 0.25;

  private Construction() {}

  /** A tour at once: the cities as numbered, which for points is along a Hilbert curve. */
  public static int[] quick(Graph graph) {
    return graph.hasFixedEdges()
        ? new Fragments(graph).toOrder(null)
        : IntStream.range(0, graph.size()).toArray();
  }

  public static int[] random(Graph graph, Rng rng) {
    return graph.hasFixedEdges()
        ? new Fragments(graph).toOrder(rng)
        : rng.permutation(graph.size());
  }

  /** A greedy tour. With a generator, edge lengths are blurred a little so that tours vary. */
  public static int[] greedy(
      Graph graph, Neighbours neighbours, @Nullable Rng rng, Cancellation cancel) {
    return greedy(graph, neighbours, rng, DEFAULT_NOISE, cancel);
  }

  /** A greedy tour in which each edge seems longer by a random factor from 1 to 1 + noise. */
  public static int[] greedy(
      Graph graph, Neighbours neighbours, @Nullable Rng rng, double noise, Cancellation cancel) {
    return greedy(graph, neighbours, neighbours.distances(), rng, noise, cancel);
  }

  /** A blurred greedy tour that takes the listed edges by these weights, one for each entry. */
  public static int[] greedy(
      Graph graph,
      Neighbours neighbours,
      long[] weights,
      @Nullable Rng rng,
      double noise,
      Cancellation cancel) {
    return new Greedy(graph, rng, noise, cancel).build(neighbours, weights);
  }
}
