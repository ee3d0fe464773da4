package atoll.internal.engine.crossover;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Tour;
import java.util.stream.IntStream;

/**
 * RaTSP_GA's crossover (§4.2, §4.3): the longest paths that both parents have, in either direction,
 * and the cities on none of them, in random order and direction. Fixed edges are shared, so the
 * child has them too.
 */
public final class SharedSubtourCrossover {
  private SharedSubtourCrossover() {}

  public static Tour cross(Graph graph, Tour first, Tour second, Rng rng) {
    int size = first.size();
    int[] order = first.cities();
    ArrayTour other = new ArrayTour(second.cities());
    int[] starts =
        IntStream.range(0, size)
            .filter(at -> !other.joins(order[(at + size - 1) % size], order[at]))
            .toArray();
    if (starts.length == 0) {
      return first;
    }
    int[] child = new int[size];
    int filled = 0;
    for (int piece : rng.permutation(starts.length)) {
      int from = starts[piece];
      int end = piece + 1 < starts.length ? starts[piece + 1] : starts[0] + size;
      boolean forward = rng.nextBoolean();
      for (int step = 0; step < end - from; step++) {
        child[filled++] = order[(forward ? from + step : end - 1 - step) % size];
      }
    }
    return Tour.of(graph, child);
  }
}
