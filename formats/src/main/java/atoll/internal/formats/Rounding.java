package atoll.internal.formats;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.formats.text.Reading;
import java.util.Arrays;

/** Notices when a metric's rounding to whole numbers wipes out the distances between neighbours. */
final class Rounding {
  private static final int SAMPLE = 48;

  /** Neighbours closer than this lose up to a quarter of their distance or more. */
  private static final double COARSE = 2;

  private Rounding() {}

  static void warnIfCoarse(Points points, Reading reading) {
    if (!points.metric().rounded() || points.size() < 2) {
      return;
    }
    int count = Math.min(SAMPLE, points.size());
    int width = points.dimensions();
    double[] sample = new double[count * width];
    boolean whole = true;
    for (int i = 0; i < sample.length; i++) {
      sample[i] = points.coordinate((int) ((long) (i / width) * points.size() / count), i % width);
      whole &= sample[i] == Math.rint(sample[i]);
    }
    if (whole) {
      return; // A grid of whole numbers was made for this rounding.
    }
    // Thinning points by a factor f spreads them by f^(1/dimensions).
    double spacing =
        spacing(new Points(width, sample, Metric.EUCLIDEAN))
            * unit(points.metric())
            * StrictMath.pow((double) count / points.size(), 1.0 / width);
    if (spacing < COARSE) {
      reading.warn(
          "distances are rounded to whole numbers, which erases most of those between neighbours here; --metric "
              + Reading.spelling(unrounded(points.metric()))
              + " keeps them unrounded");
    }
  }

  /** The median distance to the nearest distinct point. */
  private static double spacing(Points sample) {
    double[] nearest = new double[sample.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int a = 0; a < nearest.length; a++) {
      for (int b = 0; b < a; b++) {
        double distance = sample.distance(a, b);
        if (distance > 0) {
          nearest[a] = Math.min(nearest[a], distance);
          nearest[b] = Math.min(nearest[b], distance);
        }
      }
    }
    Arrays.sort(nearest);
    return nearest[nearest.length / 2];
  }

  /** Roughly the distance that one unit of a coordinate makes. */
  private static double unit(Metric metric) {
    return switch (metric) {
      case GEO -> 185;
      case GEOM -> 111_000;
      case ATT -> 0.316;
      default -> 1;
    };
  }

  private static Metric unrounded(Metric metric) {
    return switch (metric) {
      case ROUNDED_MANHATTAN -> Metric.MANHATTAN;
      case ROUNDED_MAXIMUM -> Metric.MAXIMUM;
      case GEO, GEOM -> Metric.GREAT_CIRCLE;
      default -> Metric.EUCLIDEAN;
    };
  }
}
