package atoll.internal.formats.table;

import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;

/**
 * How one table writes its numbers. A cell such as 1,234 has two readings, and the cells that have
 * only one decide between them; so every cell is observed before any is read.
 */
final class Notation {
  private final Sheet sheet;
  private final boolean degrees;
  private boolean decimalPoints;
  private boolean decimalCommas;
  private String doubtful = "";

  /** With {@code degrees}, cells are angles, which never have thousands. */
  Notation(Sheet sheet, boolean degrees) {
    this.sheet = sheet;
    this.degrees = degrees;
  }

  void observe(String cell) {
    if (cell.indexOf(',') < 0 && (decimalPoints || cell.indexOf('.') < 0)) {
      return;
    }
    String clean = Cells.clean(cell);
    boolean point = !Double.isNaN(Cells.withPoint(clean));
    boolean comma = !Double.isNaN(Cells.withComma(clean));
    decimalPoints |= point && !comma;
    decimalCommas |= comma && !point;
  }

  /** The value of a cell, which must be a usable number. */
  double read(String cell, int row, int column) {
    String clean = Cells.clean(cell);
    double value = Cells.withPoint(clean);
    boolean plainlyPoint = decimalPoints && !decimalCommas && !degrees;
    if (Double.isNaN(value)) {
      value = Cells.withComma(clean);
    } else if (!plainlyPoint) {
      double other = Cells.withComma(clean);
      value = Double.isNaN(other) || other == value ? value : choose(clean, value, other, row);
    }
    if (Double.isNaN(value) && degrees) {
      value = Degrees.parse(cell);
    }
    if (!Decimals.usable(value)) {
      throw sheet.error(
          row,
          clean.isEmpty()
              ? "column " + sheet.title(column) + " is empty"
              : "in column " + sheet.title(column) + ", " + Decimals.complaint(cell, value));
    }
    return value;
  }

  /** Says what was assumed, once every cell has been read. */
  void report(Reading reading) {
    if (decimalCommas) {
      reading.tell(decimalPoints ? "decimal points and commas" : "decimal commas");
    }
    if (!doubtful.isEmpty()) {
      reading.warn(
          "numbers such as "
              + Text.quote(doubtful)
              + " are read as fractions; if that mark separates thousands, remove it");
    }
  }

  private double choose(String clean, double withPoint, double withComma, int row) {
    boolean hasComma = clean.indexOf(',') >= 0;
    if (degrees) {
      return hasComma ? withComma : withPoint;
    }
    if (decimalCommas && !decimalPoints) {
      return withComma;
    }
    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    boolean semicolons = sheet.separator() == Separator.SEMICOLON;
    if (decimalCommas || (hasComma && !semicolons)) {
      throw sheet.error(
          row,
          "the mark in "
              + Text.quote(clean)
              + " could stand for decimals or thousands; save the numbers with a decimal point and no thousands marks");
    }
    if (semicolons && doubtful.isEmpty()) {
      doubtful = clean;
    }
    return hasComma ? withComma : withPoint;
  }
}
