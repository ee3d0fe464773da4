package atoll.internal.coordinator.service;

import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Tour;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Makes one order of places out of the user's, which any algorithm can start from. */
final class GivenTours {
  /** A tour this much longer than the best has nothing to give, and is slow to cross. */
  private static final double TOO_LONG = 0.25;

  private GivenTours() {}

  /** Null if there is none. */
  static int @Nullable [] shortest(Problem problem, List<int[]> orders) {
    return orders.size() == 1
        ? orders.get(0)
        : shortestFirst(problem, orders).stream().findFirst().orElse(null);
  }

  /**
   * The shortest, with each part of the others that shortens it, as far as there is time. With
   * times a part cannot be judged alone, so it stays as it is.
   */
  static int @Nullable [] merged(
      Problem problem, Reduction reduction, List<int[]> orders, Cancellation cancellation) {
    if (orders.size() < 2 || !(reduction.instance() instanceof Graph graph)) {
      return shortest(problem, orders);
    }
    List<int[]> sorted = shortestFirst(problem, orders);
    Tour merged = Tour.of(graph, reduction.toCities(sorted.get(0)));
    try {
      for (int[] order : sorted.subList(1, sorted.size())) {
        Tour other = Tour.of(graph, reduction.toCities(order));
        if (other.length() - merged.length() <= TOO_LONG * merged.length()) {
          merged = PartitionCrossover.cross(graph, merged, other, cancellation);
        }
      }
    } catch (CancellationException outOfTime) {
      // What has been merged so far stands.
    }
    return shortest(problem, List.of(sorted.get(0), reduction.toPlaces(merged.cities())));
  }

  private static List<int[]> shortestFirst(Problem problem, List<int[]> orders) {
    return orders.stream()
        .map(order -> Map.entry(order, problem.length(order)))
        .sorted(Comparator.comparingDouble(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .toList();
  }
}
