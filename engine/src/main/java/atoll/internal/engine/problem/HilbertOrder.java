package atoll.internal.engine.problem;

import java.util.Arrays;

/** Orders points along a Hilbert curve, so that cities near in space are near in memory. */
public final class HilbertOrder {
  private static final int BITS = 19;
  private static final int INDEX_BITS = 25;
  private static final int DIGIT_BITS = 10;

  /** More points than this in one cell get a curve of their own. */
  private static final int CROWD = 64;

  /** The levels of the curve that one look-up covers. */
  private static final int LEVELS = 5;

  /** Fewer keys are not worth counting digits for. */
  private static final int FEW = 128;

  private static final short[] STEPS = steps();

  private HilbertOrder() {}

  /** The points' indexes in curve order, by their first two coordinates. */
  public static int[] of(Points points, Precision precision) {
    int[] order = new int[points.size()];
    Arrays.setAll(order, i -> i);
    sort(points, order, 0, order.length, precision == Precision.FITTED);
    return order;
  }

  /** Sorts a range of the order along a curve through its own bounding square. */
  private static void sort(Points points, int[] order, int from, int to, boolean intoCrowds) {
    int second = Math.min(1, points.dimensions() - 1);
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      double x = points.coordinate(order[at], 0);
      double y = points.coordinate(order[at], second);
      left = x < left ? x : left;
      right = x > right ? x : right;
      bottom = y < bottom ? y : bottom;
      top = y > top ? y : top;
    }
    double side = Math.max(Double.MIN_NORMAL, Math.max(right - left, top - bottom));
    long[] keys = new long[to - from];
    for (int at = from; at < to; at++) {
      int x = (int) ((points.coordinate(order[at], 0) - left) / side * ((1 << BITS) - 1));
      int y = (int) ((points.coordinate(order[at], second) - bottom) / side * ((1 << BITS) - 1));
      keys[at - from] = along(x, y) << INDEX_BITS | order[at];
    }
    long[] sorted = sortByPosition(keys);
    for (int i = 0, first = 0; i < sorted.length; i++) {
      order[from + i] = (int) (sorted[i] & ((1 << INDEX_BITS) - 1));
      if (i + 1 == sorted.length || (sorted[i] ^ sorted[i + 1]) >>> INDEX_BITS != 0) {
        if (intoCrowds && i - first >= CROWD && i - first + 1 < sorted.length) {
          sort(points, order, from + first, from + i + 1, true);
        }
        first = i + 1;
      }
    }
  }

  /**
   * A radix sort, which keeps points of one cell in the order of their indexes. The keys are first
   * split by their highest digit, so that the other passes stay in the cache.
   */
  private static long[] sortByPosition(long[] keys) {
    long[] sorted = new long[keys.length];
    int top = INDEX_BITS + 2 * BITS - DIGIT_BITS;
    int[] ends = distribute(keys, 0, keys.length, sorted, 0, top);
    for (int digit = 0, first = 0; digit < 1 << DIGIT_BITS; first = ends[digit++]) {
      int count = ends[digit] - first;
      if (count < FEW) {
        Arrays.sort(sorted, first, first + count);
      } else {
        distribute(sorted, first, count, keys, 0, INDEX_BITS);
        distribute(keys, 0, count, sorted, first, top - 2 * DIGIT_BITS);
        distribute(sorted, first, count, keys, 0, top - DIGIT_BITS);
        System.arraycopy(keys, 0, sorted, first, count);
      }
    }
    return sorted;
  }

  /** Copies some keys in the order of one digit, and returns where each digit's keys end. */
  private static int[] distribute(
      long[] from, int first, int count, long[] to, int target, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] starts = new int[mask + 2];
    starts[0] = target;
    for (int i = first; i < first + count; i++) {
      starts[((int) (from[i] >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = first; i < first + count; i++) {
      to[starts[(int) (from[i] >>> shift) & mask]++] = from[i];
    }
    return starts;
  }

  /** A cell's position on the curve. */
  private static long along(int column, int row) {
    int mask = (1 << LEVELS) - 1;
    long position = 0;
    // The look-ups cover one level more than there is, whose exchange of the axes undoes this one.
    int turn = 1;
    for (int shift = BITS + 1 - LEVELS; shift >= 0; shift -= LEVELS) {
      int step =
          STEPS[(turn << LEVELS | (column >> shift & mask)) << LEVELS | (row >> shift & mask)];
      position = (position << (2 * LEVELS)) | (step >> 2);
      turn = step & 3;
    }
    return position;
  }

  /**
   * For a turn and some bits of a column and a row, the digits of the position and then the next
   * turn. A turn's low bit exchanges the axes, and its high bit mirrors both.
   */
  private static short[] steps() {
    short[] steps = new short[4 << (2 * LEVELS)];
    for (int index = 0; index < steps.length; index++) {
      int turn = index >> (2 * LEVELS);
      int digits = 0;
      for (int bit = LEVELS - 1; bit >= 0; bit--) {
        int x = (index >> (LEVELS + bit) ^ turn >> 1) & 1;
        int y = (index >> bit ^ turn >> 1) & 1;
        int right = (turn & 1) == 0 ? x : y;
        int up = x ^ y ^ right;
        digits = digits << 2 | ((3 * right) ^ up);
        turn ^= up == 1 ? 0 : 1 | right << 1;
      }
      steps[index] = (short) (digits << 2 | turn);
    }
    return steps;
  }
}
