package atoll.internal.engine.bound;

import atoll.internal.engine.support.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far each city's own penalty may need to move, judged from its lightest edges. */
final class CityScales {
  /** The third lightest edge's share, so that a city with a twin or two can move as well. */
  private static final double THIRD_SHARE = 0.4;

  /**
   * A third edge beyond this many times the usual is a forbidden leg or the gap round a cluster.
   */
  private static final double OUTLIER = 8;

  /** Every city gets this share of the usual scale on top. */
  private static final double FLOOR_SHARE = 0.02;

  private static final int SAMPLE = 1024;

  private CityScales() {}

  /** Returns the scales, each raised by {@code extra}. */
  static double[] of(EdgePool pool, double[] penalties, double extra, Cancellation cancel) {
    int cities = pool.cities();
    double[] lightest = new double[3 * cities];
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    for (int edge = 0; edge < pool.size(); edge++) {
      cancel.poll(edge);
      if (!pool.forced(edge)) {
        double weight = Math.max(0, pool.weight(edge, penalties));
        insert(lightest, pool.from(edge), weight);
        insert(lightest, pool.to(edge), weight);
      }
    }
    double[] sample =
        IntStream.iterate(0, city -> city < cities, city -> city + cities / SAMPLE + 1)
            .mapToDouble(city -> lightest[3 * city + 2])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double usual = sample.length == 0 ? 0 : sample[sample.length / 2];
    double[] scales = new double[cities];
    for (int city = 0; city < cities; city++) {
      double first = Double.isFinite(lightest[3 * city]) ? lightest[3 * city] : 0;
      double third = Math.min(lightest[3 * city + 2], OUTLIER * (first + usual));
      scales[city] = first + THIRD_SHARE * (third - first) + FLOOR_SHARE * usual + extra;
    }
    return scales;
  }

  private static void insert(double[] lightest, int city, double weight) {
    double carried = weight;
    for (int at = 3 * city; at < 3 * city + 3; at++) {
      double held = lightest[at];
      lightest[at] = Math.min(held, carried);
      carried = Math.max(held, carried);
    }
  }
}
