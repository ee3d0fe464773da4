package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/** Random and regular sets of points. */
final class PointSets {
  static final int SIDE = 1_000_000;
  private static final int CLUSTER_SIZE = 100;
  private static final double OUTER_RADIUS = 0.5;

  private PointSets() {}

  /** Whole-number points with rounded distances, so that a TSPLIB file holds the same problem. */
  static Points uniform(int size, Rng rng) {
    return uniform(size, 2, rng);
  }

  static Points uniform(int size, int dimensions, Rng rng) {
    double[] xs = new double[dimensions * size];
    Arrays.setAll(xs, i -> rng.nextInt(SIDE));
    return new Points(dimensions, xs, Metric.ROUNDED_EUCLIDEAN);
  }

  /** Like {@link #uniform}, but in normal clouds of deviation side/√N around random centres. */
  static Points clustered(int size, Rng rng) {
    Points centres = uniform(Math.max(1, size / CLUSTER_SIZE), rng);
    double deviation = SIDE / Math.sqrt(size);
    double[] xs = new double[2 * size];
    for (int at = 0; at < xs.length; at += 2) {
      int centre = rng.nextInt(centres.size());
      for (int axis = 0; axis < 2; axis++) {
        long value;
        do {
          value = Math.round(centres.coordinate(centre, axis) + deviation * normal(rng));
        } while (value < 0 || value >= SIDE);
        xs[at + axis] = (double) value;
      }
    }
    return new Points(2, xs, Metric.ROUNDED_EUCLIDEAN);
  }

  static Points unitSquare(int size, Rng rng) {
    double[] xs = new double[2 * size];
    Arrays.setAll(xs, i -> rng.nextDouble());
    return new Points(2, xs, Metric.EUCLIDEAN);
  }

  /** The corners of a box whose side along axis i is 1 + i·stretch. */
  static Points hypercuboid(int dimensions, double stretch) {
    int corners = 1 << dimensions;
    double[] xs = new double[corners * dimensions];
    for (int corner = 0; corner < corners; corner++) {
      for (int axis = 0; axis < dimensions; axis++) {
        xs[corner * dimensions + axis] = ((corner >> axis) & 1) * (1 + axis * stretch);
      }
    }
    return new Points(dimensions, xs, Metric.EUCLIDEAN);
  }

  /** Two rings in the unit square, the outer one first, with their points on common spokes. */
  static Points doubleCircle(int perRing, double ratio) {
    double[] xs = new double[4 * perRing];
    for (int place = 0; place < 2 * perRing; place++) {
      double radius = place < perRing ? OUTER_RADIUS : OUTER_RADIUS * ratio;
      double angle = 2 * Math.PI * (place % perRing) / perRing;
      xs[2 * place] = OUTER_RADIUS + radius * StrictMath.cos(angle);
      xs[2 * place + 1] = OUTER_RADIUS + radius * StrictMath.sin(angle);
    }
    return new Points(2, xs, Metric.EUCLIDEAN);
  }

  /** A standard normal deviate, by the Box-Muller transform. */
  static double normal(Rng rng) {
    return Math.sqrt(-2 * StrictMath.log(1 - rng.nextDouble()))
        * StrictMath.cos(2 * Math.PI * rng.nextDouble());
  }
}
