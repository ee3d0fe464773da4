package atoll.internal.formats.tsplib;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The order of an EDGE_WEIGHT_SECTION. One triangle by columns is the other one by rows. */
enum Layout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean left;
  private final boolean diagonal;
  private final boolean right;

  Layout(boolean left, boolean diagonal, boolean right) {
    this.left = left;
    this.diagonal = diagonal;
    this.right = right;
  }

  static @Nullable Layout named(String name) {
    for (Layout layout : values()) {
      if (layout.name().equals(name)) {
        return layout;
      }
    }
    return null;
  }

  /**
   * Reads the section at the cursor. If a triangle's diagonal varies, and is all zeros in the other
   * triangle's order, the header has the two mixed up.
   */
  Matrix read(Cursor cursor, int size, Reading reading) {
    int start = cursor.position();
    Set<Double> selves = new HashSet<>();
    Matrix matrix = read(cursor, size, selves);
    if (selves.size() > 1 && left != right) {
      Layout other = left ? UPPER_DIAG_ROW : LOWER_DIAG_ROW;
      selves.clear();
      cursor.moveTo(start);
      Matrix turned = other.read(cursor, size, selves);
      if (selves.equals(Set.of(0.0))) {
        reading.guess(
            "as "
                + this
                + " the diagonal is not zero, so the weights are read as "
                + other
                + ", where it is",
            "the header is right",
            "put zeros on the diagonal");
        return turned;
      }
      reading.warn(
          "as "
              + this
              + " the diagonal varies; it is ignored, but check that EDGE_WEIGHT_FORMAT is right");
    }
    return matrix;
  }

  /** Adds the values on the diagonal to a set, and takes them for 0. */
  private Matrix read(Cursor cursor, int size, Set<Double> selves) {
    Limits.checkMatrix(cursor.text().origin(), size);
    long needed = (long) size * (size - 1) / (left && right ? 1 : 2) + (diagonal ? size : 0);
    String need = this + " with DIMENSION " + size + " needs " + needed + " weights";
    if (2 * needed - 1 > cursor.remaining()) {
      throw cursor.error(need + ", but the file is too short for them");
    }
    Limits.checkMemory(cursor.text().origin(), (long) Double.BYTES * size * size);
    double[] values = new double[size * size];
    SectionNumbers numbers = new SectionNumbers(cursor);
    long taken = 0;
    for (int row = 0; row < size; row++) {
      int first = left ? 0 : row + (diagonal ? 0 : 1);
      int end = right ? size : row + (diagonal ? 1 : 0);
      for (int column = first; column < end; column++, taken++) {
        if (!cursor.nextToken() || (!cursor.atNumber() && TsplibReader.atKeyword(cursor))) {
          throw cursor.error(need + ", but there are " + taken);
        }
        double weight = weight(cursor, numbers, row == column);
        if (row == column) {
          selves.add(weight + 0.0);
          weight = 0;
        }
        values[row * size + column] = weight;
        if (left != right) {
          values[column * size + row] = weight;
        }
      }
    }
    if (cursor.nextToken() && cursor.atNumber()) {
      throw cursor.error(need + ", but there are more");
    }
    numbers.finish();
    return new Matrix(size, values);
  }

  private static double weight(Cursor cursor, SectionNumbers numbers, boolean onDiagonal) {
    double value = numbers.any();
    if (Double.isNaN(value)
        && (cursor.token().equalsIgnoreCase("inf")
            || cursor.token().equalsIgnoreCase("infinity"))) {
      return Matrix.FORBIDDEN;
    }
    return onDiagonal && !Double.isNaN(value) ? value : numbers.usable(value);
  }
}
