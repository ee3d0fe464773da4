package atoll.internal.engine.problem;

/**
 * A table of costs. The diagonal is ignored.
 *
 * @param values row by row, from the row's place to the column's; {@link #FORBIDDEN} where there is
 *     no leg
 */
public record Matrix(int size, double[] values) implements Costs {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  public Matrix {
    if ((long) size * size != values.length) {
      throw new IllegalArgumentException(values.length + " values do not fill " + size + " rows");
    }
  }

  public double cost(int from, int to) {
    return from == to ? 0 : values[from * size + to];
  }

  @Override
  public double advance(double sofar, int from, int to) {
    return sofar + cost(from, to);
  }

  /** Whether each leg costs the same both ways. Reads the whole table. */
  public boolean symmetric() {
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        if (values[a * size + b] != values[b * size + a]) {
          return false;
        }
      }
    }
    return true;
  }
}
