package atoll.internal.engine.problem;

import org.jspecify.annotations.Nullable;

/** Adds up the legs of an order of places, for costs that do not change with time. */
final class LegSum {
  private static final int BATCH = 512;

  private double sum;

  /** After a huge leg, each addition rounds away much of an ordinary one. */
  private double lost;

  private LegSum() {}

  /** The length of the first legs. The total after each goes into an array, from index 1. */
  static double of(Costs costs, int[] order, int legs, double @Nullable [] totals) {
    LegSum length = new LegSum();
    double[] batch = new double[Math.min(BATCH, legs)];
    for (int first = 0; first < legs; first += BATCH) {
      int count = Math.min(BATCH, legs - first);
      measure(costs, order, first, count, batch);
      for (int i = 0; i < count; i++) {
        length.add(batch[i]);
        if (totals != null) {
          totals[first + i + 1] = length.total();
        }
      }
    }
    return length.total();
  }

  private static void measure(Costs costs, int[] order, int first, int count, double[] legs) {
    int[] stops = new int[count + 1];
    System.arraycopy(order, first, stops, 0, count);
    stops[count] = order[(first + count) % order.length];
    if (costs instanceof Points points && points.dimensions() <= 3 && order.length > BATCH) {
      // Fetching scattered points in a loop of its own is several times faster than one by one.
      int dimensions = points.dimensions();
      Points fetched =
          new Points(
              dimensions,
              PointDistances.pick(points.coordinates(), dimensions, stops),
              points.metric());
      for (int i = 0; i < count; i++) {
        legs[i] = fetched.distance(i, i + 1);
      }
    } else {
      for (int i = 0; i < count; i++) {
        legs[i] = costs.advance(0, stops[i], stops[i + 1]);
      }
    }
  }

  private void add(double leg) {
    double next = sum + leg;
    if (Math.abs(leg) < 0x1p-32 * Math.abs(sum) && Double.isFinite(sum)) {
      lost += leg - (next - sum);
    }
    sum = next;
  }

  private double total() {
    return sum + lost;
  }
}
