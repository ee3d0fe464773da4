package atoll.internal.engine.problem;

import atoll.internal.engine.problem.Magnitudes.Shrinking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The points that a search measures, and their scale. Where far outliers would leave a typical leg
 * too few units, the empty stretches of each axis are {@linkplain Magnitudes shrunk}. Every cluster
 * keeps its shape, and no distance grows.
 *
 * @param keptUpTo see {@link Reduction#keptUpTo()}
 */
record PointUnits(Points points, double scale, double keptUpTo) {
  private static final int SAMPLE = 63;

  /** Takes the places along a curve, so that most are near the next, and a tour's legs. */
  static PointUnits of(Points points, int[] curve, int legs, Precision precision) {
    Metric metric = points.metric();
    double halfTheGlobe = metric == Metric.GEOM ? 20_100_000 : 20_100;
    double scale =
        precision.scale(metric.spherical() ? halfTheGlobe : span(points), metric.rounded(), legs);
    PointUnits even = new PointUnits(points, scale, Double.POSITIVE_INFINITY);
    double typical =
        metric.spherical() || (metric.rounded() && scale == 1) ? 0 : typicalLeg(points, curve);
    if (!precision.refuses(scale, typical)) {
      return even;
    }
    PointUnits fitted = fitted(points, typical, legs);
    return fitted.scale > scale ? fitted : even;
  }

  private static PointUnits fitted(Points points, double typical, int legs) {
    int size = points.size();
    int dimensions = points.dimensions();
    boolean whole = points.metric().rounded();
    Magnitudes magnitudes = new Magnitudes();
    double[][] sorted = new double[dimensions][];
    for (int axis = 0; axis < dimensions; axis++) {
      sorted[axis] = sortedAxis(points, axis);
      for (int i = 1; i < size; i++) {
        magnitudes.add(sorted[axis][i] - sorted[axis][i - 1]);
      }
    }
    Shrinking shrinking =
        magnitudes.fit(
            typical,
            16 * Math.sqrt(size),
            tried ->
                Precision.FITTED.scale(
                    Arrays.stream(sorted).mapToDouble(axis -> closed(axis, tried)[size - 1]).sum(),
                    false,
                    legs));
    double[] moved = new double[size * dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      double[] closed = closed(sorted[axis], shrinking);
      for (int place = 0; place < size; place++) {
        moved[place * dimensions + axis] =
            closed[Arrays.binarySearch(sorted[axis], points.coordinate(place, axis))];
      }
    }
    Points near = new Points(dimensions, moved, points.metric());
    return new PointUnits(
        near, Precision.FITTED.scale(span(near), whole, legs), shrinking.keptUpTo());
  }

  private static double[] sortedAxis(Points points, int axis) {
    double[] values = new double[points.size()];
    Arrays.setAll(values, place -> points.coordinate(place, axis));
    Arrays.sort(values);
    return values;
  }

  /** Rising values, from 0, with the steps between them shrunk. */
  private static double[] closed(double[] values, Shrinking shrinking) {
    double[] closed = new double[values.length];
    for (int i = 1; i < values.length; i++) {
      closed[i] = closed[i - 1] + shrinking.apply(values[i] - values[i - 1]);
    }
    return closed;
  }

  /** The median of some steps along the curve that go somewhere, or 0. */
  private static double typicalLeg(Points points, int[] curve) {
    int size = points.size();
    double[] steps =
        IntStream.iterate(1, at -> at < size, at -> at + (size / SAMPLE | 1))
            .mapToDouble(at -> points.distance(curve[at - 1], curve[at]))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** An upper bound on any distance: the sum of the bounding box's sides. */
  private static double span(Points points) {
    int dimensions = points.dimensions();
    double[] xs = points.coordinates();
    double[] low = Arrays.copyOf(xs, dimensions);
    double[] high = low.clone();
    for (int at = 0; at < xs.length; at += dimensions) {
      for (int axis = 0; axis < dimensions; axis++) {
        double x = xs[at + axis];
        low[axis] = x < low[axis] ? x : low[axis];
        high[axis] = x > high[axis] ? x : high[axis];
      }
    }
    double total = points.metric().rounded() ? 1 : 0;
    for (int axis = 0; axis < dimensions; axis++) {
      total += high[axis] - low[axis];
    }
    return total;
  }
}
