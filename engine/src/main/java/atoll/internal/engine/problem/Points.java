package atoll.internal.engine.problem;

/**
 * Places with coordinates.
 *
 * @param coordinates each place's {@code dimensions} values in turn; latitude comes before
 *     longitude
 */
public record Points(int dimensions, double[] coordinates, Metric metric) implements Costs {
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
    return a == b ? 0 : metric.between(coordinates, a * dimensions, b * dimensions, dimensions);
  }

  @Override
  public double advance(double sofar, int from, int to) {
    return sofar + distance(from, to);
  }
}
