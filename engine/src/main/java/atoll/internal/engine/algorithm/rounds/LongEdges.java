package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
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
 * @param apart whether they can be mended with little regard to the others: they are few, as
 *     between strokes, or much of the tour, as between dense towns
 */
record LongEdges(int[] blocks, boolean apart) {
  /** The share of the tour that its very long edges are. */
  private static double veryLongShare(Graph graph, Tour tour) {
    double limit = Tuning.VERY_LONG_EDGE * tour.length() / tour.size();
    long veryLong = 0;
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      long distance = graph.distance(previous, city);
      veryLong += distance > limit && !graph.isFixed(previous, city) ? distance : 0;
      previous = city;
    }
    return (double) veryLong / Math.max(1, tour.length());
  }

  /** There are no blocks unless the tour is uneven. */
  static LongEdges of(Graph graph, Tour tour, int blockSize, Rng rng) {
    double share = veryLongShare(graph, tour);
    if (share <= Tuning.UNEVEN_SHARE) {
      return new LongEdges(new int[0], false);
    }
    int cities = graph.hub() == Graph.NONE ? graph.size() : graph.size() - 1;
    float[] longest = new float[(cities + blockSize - 1) / blockSize];
    double mean = (double) tour.length() / cities;
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      long distance = graph.distance(previous, city);
      if (distance > Tuning.LONG_EDGE * mean && !graph.isFixed(previous, city)) {
        longest[previous / blockSize] = Math.max(longest[previous / blockSize], (float) distance);
        longest[city / blockSize] = Math.max(longest[city / blockSize], (float) distance);
      }
      previous = city;
    }

    int mostBlocks =
        (int) Math.min(Tuning.SMALL_INSTANCE, Tuning.LONG_EDGES_SHARE * cities) / blockSize;
    float[] sorted = longest.clone();
    Arrays.sort(sorted);
    float limit = sorted[sorted.length - 1 - mostBlocks];
    BitSet blocks = new BitSet();
    for (int block = 0; block < longest.length; block++) {
      blocks.set(block, longest[block] > limit);
    }
    int found = blocks.cardinality();
    // A short tour may enter a stroke anywhere. Other samples offer other places each time.
    for (int left =
            (int) Math.min(mostBlocks - found, found * Tuning.MOST_SAMPLES * rng.nextDouble());
        left > 0;
        left--) {
      blocks.set(rng.nextInt(longest.length));
    }
    return new LongEdges(
        blocks.stream().toArray(), 2 * found < mostBlocks || share > Tuning.DOMINANT_SHARE);
  }
}
