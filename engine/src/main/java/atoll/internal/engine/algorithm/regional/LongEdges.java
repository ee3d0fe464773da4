package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where a tour's longest edges are. They decide the order of clusters and strokes, and a better
 * order changes edges far apart, which no compact region holds together.
 *
 * @param blocks the blocks of consecutive cities to work on, rising
 * @param share how much of the tour's length the very long edges are, if the cities are clustered,
 *     and otherwise 0
 * @param few whether nearly all the edges are short, as along strokes
 */
record LongEdges(int[] blocks, double share, boolean few) {
  static final LongEdges NONE = new LongEdges(new int[0], 0, false);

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

  /** Where the long edges are few, each of their blocks is joined by up to this many others. */
  private static final double MOST_SAMPLES = 4;

  /** Unless the cities are clustered, the blocks are those under any {@link StrayEdges}. */
  static LongEdges of(Graph graph, Tour tour, int blockSize, Rng rng) {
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
      return new LongEdges(StrayEdges.blocks(graph, tour, blockSize, mostCities), 0, false);
    }
    int mostBlocks = mostCities / blockSize;
    float[] sorted = longest.clone();
    Arrays.sort(sorted);
    float limit = sorted[sorted.length - 1 - mostBlocks];
    BitSet blocks = new BitSet();
    for (int block = 0; block < longest.length; block++) {
      blocks.set(block, longest[block] > limit);
    }
    int found = blocks.cardinality();
    // A short tour may enter a stroke anywhere. Other samples offer other places each time.
    for (int left = (int) Math.min(mostBlocks - found, found * MOST_SAMPLES * rng.nextDouble());
        left > 0;
        left--) {
      blocks.set(rng.nextInt(longest.length));
    }
    return new LongEdges(
        blocks.stream().toArray(), (double) veryLong / tour.length(), 2 * found < mostBlocks);
  }
}
