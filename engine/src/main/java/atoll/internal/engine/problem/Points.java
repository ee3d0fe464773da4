package atoll.internal.engine.problem;

/**
 * Places with coordinates.
 *
 * @param coordinates each place's {@code dimensions} values in turn; latitude comes before
 *     longitude
 */
public record Points(int dimensions, double[] coordinates, Metric metric) implements Costs {
  /** The squares of smaller numbers come close to vanishing. */
  static final double TINY = 0x1p-400;

  public Points {
    if (dimensions < 1
        || coordinates.length % dimensions != 0
        || (metric.spherical() && dimensions != 2)) {
      throw new IllegalArgumentException(
          coordinates.length
              + " values are not "
              + metric
              + " points of "
              + dimensions
              + " dimensions");
    }
  }

  @Override
  public int size() {
    return coordinates.length / dimensions;
  }

  public double coordinate(int place, int axis) {
    return coordinates[place * dimensions + axis];
  }

  public double distance(int a, int b) {
    double distance =
        a == b ? 0 : metric.between(coordinates, a * dimensions, b * dimensions, dimensions);
    return distance < TINY && metric == Metric.EUCLIDEAN ? tinyDistance(a, b) : distance;
  }

  private double tinyDistance(int a, int b) {
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double step = (coordinate(a, axis) - coordinate(b, axis)) / TINY / TINY;
      squares += step * step;
    }
    return Math.sqrt(squares) * TINY * TINY;
  }

  @Override
  public double advance(double sofar, int from, int to) {
    return sofar + distance(from, to);
  }
}
