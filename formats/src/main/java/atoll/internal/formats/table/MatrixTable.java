package atoll.internal.formats.table;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a sheet of costs, each from its row's place to its column's. The diagonal is ignored. */
final class MatrixTable {
  private static final Set<String> NO_LEG =
      Set.of(
          "",
          "-",
          "--",
          "x",
          "inf",
          "+inf",
          "infinity",
          "∞",
          "null",
          "none",
          "na",
          "n/a",
          "#n/a",
          "nan");
  private static final int LONGEST_NO_LEG = "infinity".length();

  /** Stands for an empty cell until it is known whether a whole triangle is empty. */
  private static final double EMPTY = Double.NaN;

  private final MatrixShape shape;
  private final Sheet sheet;
  private final Reading reading;
  private final int size;
  private final String unit;
  private final boolean zerosAreCosts;

  MatrixTable(MatrixShape shape, UnitlessTable units, Reading reading) {
    unit = units.unitOf(shape.columns());
    this.shape = shape;
    zerosAreCosts = "none".equalsIgnoreCase(reading.noRoad());
    this.sheet = shape.sheet();
    this.reading = reading;
    this.size = shape.size();
  }

  /** Whether a cell says that there is no leg. */
  static boolean forbids(String cell) {
    boolean digit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    return !digit
        && cell.length() <= LONGEST_NO_LEG
        && NO_LEG.contains(Names.key(Cells.clean(cell)));
  }

  Problem read() {
    reading.refuseMetric();
    reading.refuseColumns("a matrix");
    Limits.checkMatrix(sheet.origin(), size);
    Limits.checkMemory(sheet.origin(), (long) Double.BYTES * size * size);
    Notation notation = new Notation(sheet, false);
    for (int from = 0; from < size; from++) {
      cells(from).forEach(notation::observe);
    }

    double[] values = new double[size * size];

    for (int from = 0; from < size; from++) {
      List<String> cells = cells(from);
      for (int to = 0; to < size; to++) {
        String cell = cells.get(to);
        if (from == to || cell.isEmpty()) {
          values[from * size + to] = from == to ? 0 : EMPTY;
        } else {
          values[from * size + to] =
              forbids(cell)
                  ? Matrix.FORBIDDEN
                  : notation.read(cell, shape.top() + from, shape.columns().get(to));
        }
      }
    }
    reading.tell(sheet.separator().description() + " matrix");
    reading.tell(Reading.count(size, "place"));
    if (!mirrorTriangle(values)) {
      forbidEmpty(values);
    }
    Matrix matrix = new Matrix(size, values);
    NoRoad.settleSquare(matrix, reading);
    reading.describe(matrix);
    List<String> names = names();
    notation.report(reading);
    sheet.reportPreamble(size, reading);
    UnusedColumns.report(
        sheet, Stream.concat(shape.columns().stream(), Stream.of(shape.label())).toList(), reading);
    return Problem.of(reading.name(), matrix).withPlaces(Places.named(names).withUnit(unit));
  }

  private List<String> cells(int from) {
    List<String> row = sheet.row(shape.top() + from);
    return shape.columns().stream()
        .map(column -> column < row.size() ? row.get(column) : "")
        .toList();
  }

  /**
   * Fills one triangle from the other if it is wholly empty, or wholly filled with 0, -1 or marks,
   * and says whether it did.
   */
  private boolean mirrorTriangle(double[] values) {
    boolean lowerEmpty = isFiller(values, size, 1);
    if (lowerEmpty == isFiller(values, 1, size)) {
      return false;
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double cost = values[lowerEmpty ? b * size + a : a * size + b];
        values[a * size + b] = Double.isNaN(cost) ? Matrix.FORBIDDEN : cost;
        values[b * size + a] = values[a * size + b];
      }
    }
    reading.tell(lowerEmpty ? "upper triangle" : "lower triangle");
    return true;
  }

  /**
   * Whether the triangle with these steps between its rows and its columns has one value
   * throughout, which is no cost.
   */
  private boolean isFiller(double[] values, int rowStep, int columnStep) {
    double first = size < 2 ? 1 : values[rowStep];
    boolean filler =
        Double.isNaN(first)
            || (size > 2
                && (first == Matrix.FORBIDDEN || (!zerosAreCosts && (first == 0 || first == -1))));
    for (int a = 0; a < size && filler; a++) {
      for (int b = 0; b < a; b++) {
        filler &= Double.compare(values[a * rowStep + b * columnStep], first) == 0;
      }
    }
    return filler;
  }

  /** An empty cell forbids its leg, but a row that stops early has lost a value. */
  private void forbidEmpty(double[] values) {
    int empty = 0;
    int firstRow = 0;
    for (int leg = 0; leg < values.length; leg++) {
      if (!Double.isNaN(values[leg])) {
        continue;
      }
      int row = shape.top() + leg / size;
      if (sheet.widthOf(row) < sheet.width() && sheet.row(row).size() < sheet.width()) {
        throw sheet.error(
            row,
            "this row has "
                + Reading.count(sheet.widthOf(row), "cell")
                + ", but others have "
                + sheet.width());
      }
      values[leg] = Matrix.FORBIDDEN;
      firstRow = empty++ == 0 ? row : firstRow;
    }
    if (empty > 0) {
      reading.warn(
          "empty cells are read as forbidden legs: "
              + empty
              + " in all, the first on line "
              + sheet.line(firstRow));
    }
  }

  /** The rows' names or else the columns'; labels that merely count the places are no names. */
  private List<String> names() {
    List<String> beside = List.copyOf(shape.rowNames());
    List<String> above = shape.columnNames();
    boolean useBeside = !beside.isEmpty() && !Cells.countUp(beside);
    boolean useAbove = !above.isEmpty() && !Cells.countUp(above);
    if (useBeside && useAbove && !shape.matched() && !beside.equals(above)) {
      reading.warn(
          "the rows and the columns have different names; they are taken to be in the same order");
    }
    if (useBeside || useAbove) {
      reading.tell(
          useBeside ? "names from column " + sheet.title(shape.label()) : "names from the header");
    }
    return useBeside ? beside : useAbove ? above : List.of();
  }
}
