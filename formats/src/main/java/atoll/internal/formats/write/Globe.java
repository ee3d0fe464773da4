package atoll.internal.formats.write;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import java.util.Arrays;

/** Latitudes and longitudes as maps need them. */
final class Globe {
  private Globe() {}

  /** A coordinate as it is, but for TSPLIB's degrees and minutes, which become decimal degrees. */
  static double degrees(Points points, int place, int axis) {
    double value = points.coordinate(place, axis);
    if (points.metric() != Metric.GEO) {
      return value;
    }
    double whole = (double) (long) value;
    return Math.rint((whole + (value - whole) * 100 / 60) * 1e8) / 1e8;
  }

  /** The same meridian, from −180 to 180. */
  static double wrapped(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
  }

  /** The meridian opposite the middle of the widest gap between these longitudes. */
  static double middle(double[] longitudes) {
    double[] sorted = longitudes.clone();
    Arrays.sort(sorted);
    double before = sorted[sorted.length - 1] - 360;
    double widest = -1;
    double middle = 0;
    for (double longitude : sorted) {
      if (longitude - before > widest) {
        widest = longitude - before;
        middle = wrapped((before + longitude) / 2 + 180);
      }
      before = longitude;
    }
    return middle;
  }
}
