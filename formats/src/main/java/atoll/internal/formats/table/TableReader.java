package atoll.internal.formats.table;

import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Reading;
import java.util.Optional;

/** Reads a table of points or a matrix, saved as CSV, TSV, plain columns or a JSON array. */
public final class TableReader {
  /** Up to this size, a square of points can look like a matrix by chance. */
  private static final int TINY = 3;

  private TableReader() {}

  /** Reads whichever of the two the table is. */
  public static Problem either(Reading reading) {
    if (reading.columns() != null) {
      return points(reading);
    }
    Sheet sheet = sheet(reading, new ColumnOption(null));
    Optional<MatrixShape> shape = MatrixShape.fit(sheet).filter(MatrixShape::convincing);
    if (shape.isEmpty()) {
      return new PointTable(sheet, ColumnGuess.of(sheet, false), reading).read();
    }
    int size = shape.get().size();
    if (size > 1 && size <= TINY && !shape.get().matched()) {
      reading.warn(
          "read as a matrix, since it is square with one value all along its diagonal; if its rows are points, give --format points");
    }
    return new MatrixTable(shape.get(), reading).read();
  }

  public static Problem points(Reading reading) {
    ColumnOption option = new ColumnOption(reading.columns());
    Sheet sheet = sheet(reading, option);
    return new PointTable(sheet, option.resolve(sheet), reading).read();
  }

  public static Problem matrix(Reading reading) {
    Sheet sheet = sheet(reading, new ColumnOption(null));
    MatrixShape shape =
        MatrixShape.fit(sheet)
            .orElseThrow(
                () ->
                    sheet.error(
                        "a matrix must be square, but this has "
                            + Reading.count(sheet.size(), "row")
                            + " and "
                            + Reading.count(sheet.width(), "column")));
    return new MatrixTable(shape, reading).read();
  }

  private static Sheet sheet(Reading reading, ColumnOption option) {
    Table table = Splitter.split(reading.text());
    return new Sheet(
        table,
        Preamble.of(table, row -> option.isHeader(row) || Role.nameCoordinates(row)),
        reading);
  }
}
