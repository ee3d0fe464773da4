package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds where a tour's longest edges are. They decide the order of the clusters, and a better order
 * changes edges far apart, which no compact region holds together.
 */
final class LongEdges {
  /**
   * The cities are clustered if edges of this many times the mean length make up this share of the
   * tour.
   */
  private static final double VERY_LONG = 5;

  private static final double CLUSTERED_SHARE = 0.02;

  /** An edge counts from this many times the mean. */
  private static final double LONG = 1.5;

  private static final int MOST_CITIES = 25_000;

  /** The most of all the cities that may be taken. */
  private static final double MOST_SHARE = 0.15;

  private LongEdges() {}

  /**
   * The blocks of consecutive cities that have the longest edges, rising. Unless the cities are
   * clustered, they are those under any {@link StrayEdges}.
   */
  static int[] blocks(Graph graph, Tour tour, int blockSize) {
    int cities = graph.hub() == Graph.NONE ? graph.size() : graph.size() - 1;
    float[] longest = new float[(cities + blockSize - 1) / blockSize];
    double mean = (double) tour.length() / cities;
    long veryLong = 0;
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      long distance = graph.distance(previous, city);
      if (distance > LONG * mean && !graph.isFixed(previous, city)) {
        longest[previous / blockSize] = Math.max(longest[previous / blockSize], (float) distance);
        longest[city / blockSize] = Math.max(longest[city / blockSize], (float) distance);
        veryLong += distance > VERY_LONG * mean ? distance : 0;
      }
      previous = city;
    }
    int mostCities = (int) Math.min(MOST_CITIES, MOST_SHARE * cities);
    if (veryLong <= CLUSTERED_SHARE * tour.length()) {
      return StrayEdges.blocks(graph, tour, blockSize, mostCities);
    }
    float[] sorted = longest.clone();
    Arrays.sort(sorted);
    float limit = sorted[sorted.length - 1 - mostCities / blockSize];
    return IntStream.range(0, longest.length).filter(block -> longest[block] > limit).toArray();
  }
}
