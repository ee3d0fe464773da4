package atoll.internal.engine.problem;

/**
 * A table of costs. The diagonal is ignored.
 *
 * @param values row by row, from the row's place to the column's; {@link #FORBIDDEN} where there is
 *     no leg
 */
public record Matrix(int size, double[] values) implements LegCosts {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private static final int STRIP = 64;

  public Matrix {
    if ((long) size * size != values.length) {
      throw new IllegalArgumentException(values.length + " values do not fill " + size + " rows");
    }
  }

  @Override
  public double cost(int from, int to) {
    return from == to ? 0 : values[from * size + to];
  }

  @Override
  public void forEachLeg(LegSink visitor) {
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && values[from * size + to] != FORBIDDEN) {
          visitor.visit(from, to, values[from * size + to]);
        }
      }
    }
  }

  @Override
  public boolean symmetric() {
    // In strips, so that the rows that a column crosses stay in the cache.
    for (int strip = 0; strip < size; strip += STRIP) {
      for (int a = strip + 1; a < size; a++) {
        for (int b = strip; b < Math.min(a, strip + STRIP); b++) {
          if (values[a * size + b] != values[b * size + a]) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
