package atoll.internal.engine.algorithm.timed;

/**
 * Runs the clock along a stretch of a tour, either way, in time that grows with the bands crossed
 * and not with the legs. Within a band, a stretch takes the difference of two running sums; a
 * binary search finds the leg that crosses into the next band. A huge leg counts for less than it
 * takes.
 */
final class Stretches {
  /** Sums pay only for stretches, and bands, of more legs than this. */
  private static final int FEW_LEGS = 6;

  private final Clock clock;
  private final int[] order;

  /**
   * Row 2b holds, for each position, band b's time for all the legs and services before it. Row 2b
   * + 1 is the same with each leg reversed. A row is repaired when it is next read.
   */
  private final double[][] sums;

  /** For each row, the legs from {@code staleFrom} up to {@code staleTo} have changed. */
  private final int[] staleFrom;

  private final int[] staleTo;

  /** Follows an order that its owner changes in place. */
  Stretches(Clock clock, int[] order, int bands) {
    this.clock = clock;
    this.order = order;
    int rows = order.length > bands * FEW_LEGS ? 2 * bands : 0;
    sums = new double[rows][order.length];
    staleFrom = new int[rows];
    staleTo = new int[rows];
  }

  /** Notes that the legs between two positions have changed. */
  void changed(int from, int to) {
    for (int row = 0; row < sums.length; row++) {
      staleFrom[row] = Math.min(staleFrom[row], from);
      staleTo[row] = Math.max(staleTo[row], to);
    }
  }

  /**
   * Takes the clock from its arrival at one position to its arrival at another, or past the
   * deadline.
   */
  void run(int from, int to, double deadline) {
    int step = to < from ? -1 : 1;
    for (int at = from; at != to && clock.now() < deadline; at += step) {
      if (sums.length > 0 && (to - at) * step > FEW_LEGS) {
        at = skipWithinBand(at, to, step);
        if (at == to) {
          return;
        }
      }
      clock.travel(order[at], order[at + step]);
    }
  }

  private int skipWithinBand(int from, int to, int step) {
    double[] sum = row(2 * clock.band() + (step < 0 ? 1 : 0));
    double room = clock.leftOfBand();
    int reached = to;
    if (Math.abs(sum[to] - sum[from]) > room) {
      reached = from;
      for (int beyond = to; beyond - reached != step; ) {
        int middle = (reached + beyond) >>> 1;
        if (Math.abs(sum[middle] - sum[from]) <= room) {
          reached = middle;
        } else {
          beyond = middle;
        }
      }
    }
    clock.skip(Math.abs(sum[reached] - sum[from]));
    return reached;
  }

  private double[] row(int row) {
    if (staleFrom[row] < staleTo[row]) {
      repair(row);
    }
    return sums[row];
  }

  private void repair(int row) {
    double[] sum = sums[row];
    int last = staleTo[row];
    int reversed = row & 1;
    double before = sum[last];
    for (int at = staleFrom[row]; at < last; at++) {
      int from = order[at + reversed];
      sum[at + 1] =
          sum[at]
              + clock.service(from)
              + clock.limitedPace(row >> 1, from, order[at + 1 - reversed]);
    }
    double shift = sum[last] - before;
    for (int at = last + 1; at < sum.length; at++) {
      sum[at] += shift;
    }
    staleFrom[row] = order.length;
    staleTo[row] = 0;
  }
}
