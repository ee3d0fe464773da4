package atoll.internal.pages;

import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem's places on a flat map whose longer side is 1, with y upwards.
 *
 * @param unit that of lengths, or nothing
 * @param timed whether a tour has a day
 * @param names one for each place, or none
 * @param xy each place's x and y as little-endian floats, which JSON carries in Base64
 * @param wrap the width of the whole globe on this map, or 0 if the places are not on one
 * @param note what a reader should know about the positions, if anything
 */
record Drawing(
    String name,
    String unit,
    boolean timed,
    boolean open,
    List<String> names,
    byte[] xy,
    double wrap,
    String note) {
  static Drawing of(Problem problem) {
    Points points = problem.drawing();
    if (points == null) {
      return scaled(
          problem,
          CostLayout.of(problem.costs()),
          0,
          "The input has no coordinates, so positions are estimated from the costs.");
    }
    if (points.metric().spherical()) {
      return globe(problem, points);
    }
    int dimensions = points.dimensions();
    double[][] axes = new double[2][points.size()];
    for (int axis = 0; axis < dimensions; axis++) {
      // The axes fan out over half a turn, which for two is the plain x and y.
      double cos = dimensions == 2 ? 1 - axis : Math.cos(Math.PI * axis / dimensions);
      double sin = Math.sin(Math.PI * axis / dimensions);
      for (int place = 0; place < points.size(); place++) {
        axes[0][place] += cos * points.coordinate(place, axis);
        axes[1][place] += sin * points.coordinate(place, axis);
      }
    }
    return scaled(
        problem, axes, 0, dimensions > 2 ? dimensions + " dimensions, projected onto two." : "");
  }

  /** An equirectangular map, true at the middle latitude and cut where no place lies. */
  private static Drawing globe(Problem problem, Points points) {
    double[] north = radians(points, 0);
    double[] east = radians(points, 1);
    double westmost = afterWidestGap(east);
    DoubleSummaryStatistics latitudes = Arrays.stream(north).summaryStatistics();
    double shrink = Math.max(0.1, Math.cos((latitudes.getMin() + latitudes.getMax()) / 2));
    Arrays.setAll(east, place -> shrink * turned(turned(east[place]) - westmost));
    return scaled(problem, new double[][] {east, north}, shrink * 2 * Math.PI, "");
  }

  private static double[] radians(Points points, int axis) {
    return IntStream.range(0, points.size())
        .mapToDouble(place -> points.metric().radians(points.coordinate(place, axis)))
        .toArray();
  }

  private static double afterWidestGap(double[] longitudes) {
    double[] sorted = Arrays.stream(longitudes).map(Drawing::turned).sorted().toArray();
    double after = sorted[0];
    double widest = sorted[0] + 2 * Math.PI - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        after = sorted[i];
      }
    }
    return after;
  }

  /** The same direction, from 0 up to a full turn. */
  private static double turned(double angle) {
    return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
  }

  private static Drawing scaled(Problem problem, double[][] axes, double wrap, String note) {
    DoubleSummaryStatistics xs = Arrays.stream(axes[0]).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(axes[1]).summaryStatistics();
    double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double side = extent > 0 ? extent : 1;
    ByteBuffer xy =
        ByteBuffer.allocate(2 * Float.BYTES * problem.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int place = 0; place < problem.size(); place++) {
      xy.putFloat((float) ((axes[0][place] - xs.getMin()) / side));
      xy.putFloat((float) ((axes[1][place] - ys.getMin()) / side));
    }
    return new Drawing(
        problem.name(),
        problem.unit(),
        problem.costs() instanceof TimeBands,
        problem.route().open(),
        problem.places().names(),
        xy.array(),
        wrap / side,
        note);
  }
}
