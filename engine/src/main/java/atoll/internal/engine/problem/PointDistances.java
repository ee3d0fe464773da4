package atoll.internal.engine.problem;

import java.util.Arrays;

/**
 * Distances computed from coordinates. A hub's coordinates are NaN: every formula then gives NaN,
 * which converts to the distance 0 with no branch.
 */
abstract class PointDistances extends Distances {
  final int dimensions;
  final double[] xs;

  PointDistances(int dimensions, double[] xs) {
    this.dimensions = dimensions;
    this.xs = xs;
  }

  /** The same rule over other points. */
  abstract PointDistances over(double[] points);

  /** See {@link Embedding#floor()}. */
  double floor() {
    return 1;
  }

  @Override
  final Distances select(int[] cities) {
    return over(pick(xs, dimensions, cities));
  }

  @Override
  Embedding embedding() {
    return embed(dimensions, xs);
  }

  final Embedding embed(int width, double[] points) {
    int hubs = Double.isNaN(points[points.length - 1]) ? 1 : 0;
    return new Embedding(points.length / width - hubs, width, points, floor());
  }

  /** The chosen points in the order given; one past the last is the hub. */
  static double[] pick(double[] points, int width, int[] cities) {
    double[] picked = new double[cities.length * width];
    for (int i = 0; i < cities.length; i++) {
      if (cities[i] * width == points.length) {
        Arrays.fill(picked, i * width, (i + 1) * width, Double.NaN);
      } else if (width == 2) {
        picked[2 * i] = points[2 * cities[i]];
        picked[2 * i + 1] = points[2 * cities[i] + 1];
      } else {
        System.arraycopy(points, cities[i] * width, picked, i * width, width);
      }
    }
    return picked;
  }

  /** Latitudes and longitudes as points on a sphere of the given radius. */
  static double[] onSphere(double[] degrees, Metric metric, double radius) {
    double[] points = new double[degrees.length / 2 * 3];
    for (int i = 0; i < degrees.length / 2; i++) {
      double latitude = metric.radians(degrees[2 * i]);
      double longitude = metric.radians(degrees[2 * i + 1]);
      double ring = radius * StrictMath.cos(latitude);
      points[3 * i] = ring * StrictMath.cos(longitude);
      points[3 * i + 1] = ring * StrictMath.sin(longitude);
      points[3 * i + 2] = radius * StrictMath.sin(latitude);
    }
    return points;
  }

  /** Rounded Euclidean distances in the plane: the common case. */
  static final class Plane extends PointDistances {
    private final boolean roundUp;

    Plane(double[] xs, boolean roundUp) {
      super(2, xs);
      this.roundUp = roundUp;
    }

    @Override
    long between(int a, int b) {
      double dx = xs[2 * a] - xs[2 * b];
      double dy = xs[2 * a + 1] - xs[2 * b + 1];
      double exact = Math.sqrt(dx * dx + dy * dy);
      return roundUp ? ceiling(exact) : (long) (exact + 0.5);
    }

    /** Only the optimising compiler makes {@link Math#ceil} quick. */
    private static long ceiling(double value) {
      long whole = (long) value;
      return whole + (value > (double) whole ? 1 : 0);
    }

    @Override
    PointDistances over(double[] points) {
      return new Plane(points, roundUp);
    }
  }

  /** Arcs between points on a sphere, from their chords. */
  static final class Sphere extends PointDistances {
    private final double radius;

    Sphere(double[] xs, double radius) {
      super(3, xs);
      this.radius = radius;
    }

    @Override
    long between(int a, int b) {
      double chord = Metric.EUCLIDEAN.between(xs, 3 * a, 3 * b, 3);
      double sine = chord / (2 * radius);
      if (sine > 0.05) {
        return (long) (2 * radius * StrictMath.asin(Math.min(1, sine)) + 0.5);
      }
      // The series of asin, good to 1e-12 here and many times faster.
      double s = sine * sine;
      return (long) (chord * (1 + s * (1.0 / 6 + s * (3.0 / 40 + s * (15.0 / 336)))) + 0.5);
    }

    @Override
    PointDistances over(double[] points) {
      return new Sphere(points, radius);
    }
  }

  /** Any metric in any number of dimensions, times a scale. */
  static final class General extends PointDistances {
    private final Metric metric;
    private final double scale;

    General(int dimensions, double[] xs, Metric metric, double scale) {
      super(dimensions, xs);
      this.metric = metric;
      this.scale = scale;
    }

    @Override
    long between(int a, int b) {
      return a == b
          ? 0
          : (long) (scale * metric.between(xs, a * dimensions, b * dimensions, dimensions) + 0.5);
    }

    @Override
    PointDistances over(double[] points) {
      return new General(dimensions, points, metric, scale);
    }

    @Override
    double floor() {
      return switch (metric) {
        case ATT -> scale / Math.sqrt(10);
        case MAXIMUM, ROUNDED_MAXIMUM -> scale / Math.sqrt(dimensions);
        default -> scale;
      };
    }

    @Override
    Embedding embedding() {
      double radius = (metric == Metric.GEOM ? 1000 : 1) * Metric.TSPLIB_RADIUS;
      return metric.spherical() ? embed(3, onSphere(xs, metric, radius)) : super.embedding();
    }
  }
}
