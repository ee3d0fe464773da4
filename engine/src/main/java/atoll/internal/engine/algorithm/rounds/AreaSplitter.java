package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the cities into compact regions, along lines that differ with every generator. It works on
 * <em>blocks</em> of consecutive cities, which lie together, so its cost stops growing with the
 * instance.
 */
final class AreaSplitter {
  private static final int MOST_BLOCKS = 1 << 16;
  private static final int SMALLEST_BLOCK = 2;
  private static final int SAMPLES = 127;

  private final Embedding points;
  private final int blockSize;
  private final BitSet seams = new BitSet();

  AreaSplitter(Embedding points) {
    this.points = points;
    blockSize = Math.max(SMALLEST_BLOCK, (points.size() + MOST_BLOCKS - 1) / MOST_BLOCKS);
  }

  int blockSize() {
    return blockSize;
  }

  int[] allBlocks() {
    return IntStream.range(0, (points.size() + blockSize - 1) / blockSize).toArray();
  }

  /** The blocks near the borders of the last split. */
  int[] seams() {
    return seams.stream().toArray();
  }

  /** Splits rising blocks into regions whose sizes follow the weights. */
  List<CitySet> split(int[] blocks, double[] weights, Rng rng) {

    seams.clear();
    List<CitySet> regions = new ArrayList<>();
    split(blocks, weights, 0, weights.length, rng, regions);
    return regions;
  }

  private void split(
      int[] blocks, double[] weights, int from, int to, Rng rng, List<CitySet> regions) {
    if (to - from == 1 || blocks.length < 2) {
      for (int region = from; region < to; region++) {
        regions.add(
            CitySet.ofBlocks(region == from ? blocks : new int[0], blockSize, points.size()));
      }
      return;
    }
    int middle = from + (to - from + rng.nextInt(2)) / 2;
    double share =
        Arrays.stream(weights, from, middle).sum() / Arrays.stream(weights, from, to).sum();
    int[] sorted = across(blocks, rng);
    int lower = (int) Math.max(1, Math.min(blocks.length - 1, Math.round(share * blocks.length)));
    int reach = (int) (Tuning.SEAM_REACH * Math.sqrt((double) blocks.length / blockSize));
    BitSet inLower = new BitSet(blocks.length);
    for (int rank = 0; rank < sorted.length; rank++) {
      inLower.set(sorted[rank], rank < lower);
      if (Math.abs(rank - lower) < reach) {
        seams.set(blocks[sorted[rank]]);
      }
    }
    int[] first = new int[lower];
    int[] second = new int[blocks.length - lower];
    for (int i = 0, taken = 0; i < blocks.length; i++) {
      if (inLower.get(i)) {
        first[taken++] = blocks[i];
      } else {
        second[i - taken] = blocks[i];
      }
    }
    split(first, weights, from, middle, rng, regions);
    split(second, weights, middle, to, rng, regions);
  }

  /**
   * The positions of the blocks, nearly in order along the widest of a few random directions: a
   * counting sort, with about as many buckets as blocks.
   */
  private int[] across(int[] blocks, Rng rng) {
    double[] direction = widestDirection(blocks, rng);
    double[] along = new double[blocks.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < blocks.length; i++) {
      along[i] = along(direction, blocks[i]);
      low = along[i] < low ? along[i] : low;
      high = along[i] > high ? along[i] : high;
    }
    double scale = high > low ? (blocks.length - 1) / (high - low) : 0;
    int[] starts = new int[blocks.length + 1];
    for (double value : along) {
      starts[(int) ((value - low) * scale) + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    int[] sorted = new int[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      sorted[starts[(int) ((along[i] - low) * scale)]++] = i;
    }
    return sorted;
  }

  private double[] widestDirection(int[] blocks, Rng rng) {
    double[] direction = {};
    double widest = -1;
    for (int attempt = 0; attempt < 3; attempt++) {
      double[] tried = new double[points.dimensions()];
      double squares = Double.MIN_NORMAL;
      for (int axis = 0; axis < tried.length; axis++) {
        tried[axis] = rng.nextDouble() - 0.5;
        squares += tried[axis] * tried[axis];
      }
      double[] sample = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        sample[i] = along(tried, blocks[(int) ((long) blocks.length * i / SAMPLES)]);
      }
      Arrays.sort(sample);
      double width = (sample[SAMPLES * 7 / 8] - sample[SAMPLES / 8]) / Math.sqrt(squares);
      if (width > widest) {
        widest = width;
        direction = tried;
      }
    }
    return direction;
  }

  private double along(double[] direction, int block) {
    int city = Math.min(points.size() - 1, block * blockSize + blockSize / 2);
    double total = 0;
    for (int axis = 0; axis < direction.length; axis++) {
      total += direction[axis] * points.coordinate(city, axis);
    }
    return total;
  }
}
