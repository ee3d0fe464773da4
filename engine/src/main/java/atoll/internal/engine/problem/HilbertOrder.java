package atoll.internal.engine.problem;

import java.util.Arrays;

/** Orders points along a Hilbert curve, so that cities near in space are near in memory. */
final class HilbertOrder {
  private static final int BITS = 19;
  private static final int INDEX_BITS = 25;
  private static final int DIGIT_BITS = 10;

  private HilbertOrder() {}

  /** The points' indexes in curve order, by their first two coordinates. */
  static int[] of(Points points) {
    int size = points.size();
    int second = Math.min(1, points.dimensions() - 1);
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      left = Math.min(left, points.coordinate(i, 0));
      bottom = Math.min(bottom, points.coordinate(i, second));
    }
    double side = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      side =
          Math.max(
              side,
              Math.max(points.coordinate(i, 0) - left, points.coordinate(i, second) - bottom));
    }
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      int x = (int) ((points.coordinate(i, 0) - left) / side * ((1 << BITS) - 1));
      int y = (int) ((points.coordinate(i, second) - bottom) / side * ((1 << BITS) - 1));
      keys[i] = along(x, y) << INDEX_BITS | i;
    }
    long[] sorted = sortByPosition(keys);
    int[] order = new int[size];
    Arrays.setAll(order, i -> (int) (sorted[i] & ((1 << INDEX_BITS) - 1)));
    return order;
  }

  /** A radix sort, which keeps points of one cell in the order of their indexes. */
  private static long[] sortByPosition(long[] keys) {
    long[] from = keys;
    long[] to = new long[keys.length];
    for (int shift = INDEX_BITS; shift < INDEX_BITS + 2 * BITS; shift += DIGIT_BITS) {
      distribute(from, to, shift);
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private static void distribute(long[] from, long[] to, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] starts = new int[mask + 2];
    for (long key : from) {
      starts[((int) (key >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long key : from) {
      to[starts[(int) (key >>> shift) & mask]++] = key;
    }
  }

  /** A cell's position on the curve. Masks replace the quadrant tests, which would mispredict. */
  private static long along(int column, int row) {
    int x = column;
    int y = row;
    long position = 0;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int right = (x >> bit) & 1;
      int up = (y >> bit) & 1;
      position = position << 2 | ((3 * right) ^ up);
      int mirror = -(right & ~up);
      int swap = (x ^ y) & (up - 1);
      x ^= mirror ^ swap;
      y ^= mirror ^ swap;
    }
    return position;
  }
}
