package atoll.internal.engine.problem;

/** A rule for the distance between two points. The rounded ones follow the TSPLIB specification. */
public enum Metric {
  EUCLIDEAN,
  MANHATTAN,
  MAXIMUM,
  /** Kilometres between points given as latitude and longitude in degrees. */
  GREAT_CIRCLE,
  ROUNDED_EUCLIDEAN,
  ROUNDED_MANHATTAN,
  ROUNDED_MAXIMUM,
  CEILED_EUCLIDEAN,
  /** TSPLIB's pseudo-Euclidean distance. */
  ATT,
  /** TSPLIB's whole kilometres between points given as latitude and longitude in DDD.MM form. */
  GEO,
  /**
   * The whole metres of the World TSP, between points given as latitude and longitude in degrees.
   */
  GEOM;

  public static final double EARTH_RADIUS = 6371.0088;

  /** The radius that {@link #GEO} takes, in kilometres. */
  static final double TSPLIB_RADIUS = 6378.388;

  /** Below this, in radians, four terms of a series give every digit. */
  private static final double SMALL_ANGLE = 0.01;

  /** Whether every distance is a whole number. */
  public boolean rounded() {
    return this != EUCLIDEAN && this != MANHATTAN && this != MAXIMUM && this != GREAT_CIRCLE;
  }

  /** Whether the coordinates are latitude and longitude. */
  public boolean spherical() {
    return this == GREAT_CIRCLE || this == GEO || this == GEOM;
  }

  /** The distance between the points whose coordinates start at offsets a and b. */
  double between(double[] xs, int a, int b, int dimensions) {
    return switch (this) {
      case EUCLIDEAN -> Math.sqrt(squares(xs, a, b, dimensions));
      case MANHATTAN -> sum(xs, a, b, dimensions);
      case MAXIMUM -> largest(xs, a, b, dimensions);
      case GREAT_CIRCLE -> greatCircle(xs, a, b);
      case ROUNDED_EUCLIDEAN -> Math.floor(Math.sqrt(squares(xs, a, b, dimensions)) + 0.5);
      case ROUNDED_MANHATTAN -> Math.floor(sum(xs, a, b, dimensions) + 0.5);
      case ROUNDED_MAXIMUM -> Math.floor(largest(xs, a, b, dimensions) + 0.5);
      case CEILED_EUCLIDEAN -> Math.ceil(Math.sqrt(squares(xs, a, b, dimensions)));
      case ATT -> Math.ceil(Math.sqrt(squares(xs, a, b, dimensions) / 10));
      case GEO -> geo(xs, a, b);
      case GEOM -> geom(xs, a, b);
    };
  }

  /** The unit of its distances, or "" if that is the coordinates' own. */
  public String unit() {
    return this == GEOM ? "m" : spherical() ? "km" : "";
  }

  /** A latitude or longitude of a spherical metric, in radians. */
  public double radians(double coordinate) {
    if (this != GEO) {
      return Math.toRadians(coordinate);
    }
    double degrees = (double) (long) coordinate;
    return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }

  private static double squares(double[] xs, int a, int b, int dimensions) {
    double total = 0;
    for (int i = 0; i < dimensions; i++) {
      double step = xs[a + i] - xs[b + i];
      total += step * step;
    }
    return total;
  }

  private static double sum(double[] xs, int a, int b, int dimensions) {
    double total = 0;
    for (int i = 0; i < dimensions; i++) {
      total += Math.abs(xs[a + i] - xs[b + i]);
    }
    return total;
  }

  private static double largest(double[] xs, int a, int b, int dimensions) {
    double most = 0;
    for (int i = 0; i < dimensions; i++) {
      most = Math.max(most, Math.abs(xs[a + i] - xs[b + i]));
    }
    return most;
  }

  private double greatCircle(double[] xs, int a, int b) {
    double north = radians(xs[a] - xs[b]) / 2;
    double east = radians(xs[a + 1] - xs[b + 1]) / 2;
    double shrink = cosine(radians(xs[a])) * cosine(radians(xs[b]));
    if (Math.abs(north) + Math.abs(east) < Points.TINY) {
      return 2 * EARTH_RADIUS * StrictMath.hypot(north, Math.sqrt(shrink) * east);
    }
    north = sine(north);
    east = sine(east);
    double half = Math.min(1, Math.sqrt(north * north + shrink * east * east));
    double s = half * half;
    return 2
        * EARTH_RADIUS
        * (half < SMALL_ANGLE
            ? half + half * s * (1.0 / 6 + s * (3.0 / 40 + s * (15.0 / 336)))
            : StrictMath.asin(half));
  }

  /** Series are as exact as {@link StrictMath} here, as repeatable, and many times faster. */
  private static double sine(double angle) {
    double s = angle * angle;
    return Math.abs(angle) < SMALL_ANGLE
        ? angle - angle * s * (1.0 / 6 - s * (1.0 / 120 - s * (1.0 / 5040)))
        : StrictMath.sin(angle);
  }

  /** For a latitude: the sine of its distance from the pole. */
  private static double cosine(double latitude) {
    double angle = Math.PI / 2 - Math.abs(latitude);
    double s = angle * angle;
    double q = s * s;
    // Taylor's series to the 21st power, as the sum of its rising and its falling terms.
    double rising =
        1 / 120.0
            + q
                * (1 / 362880.0
                    + q
                        * (1 / 6227020800.0
                            + q * (1 / 355687428096000.0 + q * (1 / 5.109094217170944e19))));
    double falling =
        1 / 6.0
            + q
                * (1 / 5040.0
                    + q
                        * (1 / 39916800.0
                            + q * (1 / 1307674368000.0 + q * (1 / 1.21645100408832e17))));
    return angle + angle * (q * rising - s * falling);
  }

  private double geo(double[] xs, int a, int b) {
    double q1 = StrictMath.cos(radians(xs[a + 1]) - radians(xs[b + 1]));
    double q2 = StrictMath.cos(radians(xs[a]) - radians(xs[b]));
    double q3 = StrictMath.cos(radians(xs[a]) + radians(xs[b]));
    double cosine = Math.max(-1, Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2));
    return Math.floor(TSPLIB_RADIUS * StrictMath.acos(cosine) + 1);
  }

  /**
   * By Vincenty's formula for a sphere, which is exact at every distance. The points are ordered,
   * so that rounding is the same both ways.
   */
  private double geom(double[] xs, int a, int b) {
    int first = xs[a] <= xs[b] ? a : b;
    double from = radians(xs[first]);
    double to = radians(xs[a + b - first]);
    double apart = radians(Math.abs(xs[a + 1] - xs[b + 1]));
    double across = StrictMath.cos(to) * StrictMath.sin(apart);
    double reach = StrictMath.cos(to) * StrictMath.cos(apart);
    double along = StrictMath.cos(from) * StrictMath.sin(to) - StrictMath.sin(from) * reach;
    double cosine = StrictMath.sin(from) * StrictMath.sin(to) + StrictMath.cos(from) * reach;
    return Math.floor(
        1000 * TSPLIB_RADIUS * StrictMath.atan2(Math.sqrt(across * across + along * along), cosine)
            + 1);
  }
}
