package atoll.internal.engine.problem;

/**
 * The cities of a {@link Graph} as points in Euclidean space, for spatial indexes.
 *
 * @param coordinates each city's {@code dimensions} values in turn; ignore any beyond {@code size}
 *     cities
 * @param size the number of cities with a point: all but the hub
 * @param floor the least distance, in search units, for each unit of Euclidean distance here
 */
public record Embedding(int size, int dimensions, double[] coordinates, double floor) {
  public double coordinate(int city, int axis) {
    return coordinates[city * dimensions + axis];
  }
}
