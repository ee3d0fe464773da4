package atoll.internal.formats.table;

import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The rows of a table above its data: titles, a count, the header and a row of units.
 *
 * @param header the header's row, or -1
 * @param first the first row of data
 */
record Preamble(int header, int first) {
  private static final int MOST_ROWS = 200;

  /** So many rows of numbers may stand above a header before they are taken for the data. */
  private static final int MOST_NUMERIC_NOTES = 3;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|[kcm]?m|mi|miles?|ft|°[NE]?|deg(rees?)?(_north|_east)?|s|sec|min|h|units?");

  /** What spreadsheets and programs write in place of a number. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)#?n/?a|nan|-?inf(inity)?|null|none|#[a-z/0]+[!?]");

  /**
   * Finds the data; {@code known} tells a row whose titles leave no doubt that it is the header.
   */
  static Preamble of(Table table, Predicate<List<String>> known) {
    int first = -1;
    int firstWithNumber = -1;
    int numeric = 0;
    for (int row = 0;
        row < Math.min(table.size(), MOST_ROWS) && numeric <= MOST_NUMERIC_NOTES;
        row++) {
      List<String> cells = table.row(row);
      int numbers = remark(cells) ? 0 : Cells.count(cells);
      if (2 * numbers < Math.max(4, cells.size())
          && known.test(cells)
          && (!remark(cells) || heads(table, row))) {
        return new Preamble(
            row, row + 1 < table.size() && units(table.row(row + 1)) ? row + 2 : row + 1);
      }
      firstWithNumber = firstWithNumber < 0 && numbers > 0 ? row : firstWithNumber;
      if (numbers >= 2 && numeric++ == 0) {
        first = row;
      }
    }
    if (firstWithNumber < 0) {
      throw table
          .text()
          .error(
              "found no coordinates or costs; Atoll reads TSPLIB, tables of points, matrices, edge lists, workbooks, GPX, KML and JSON");
    }
    return untitled(table, first < 0 ? firstWithNumber : first);
  }

  /** Whether a row is a comment, as opposed to a place whose name starts with #. */
  static boolean comment(List<String> cells) {
    String start = cells.get(0);
    return start.startsWith("#")
        && !MISSING.matcher(start).matches()
        && (start.length() == 1 || start.charAt(1) == ' ' || Cells.count(cells) < 2);
  }

  /** A row's cells without the mark that makes it a comment, as NumPy writes a header. */
  static List<String> titles(Table table, int row) {
    List<String> cells = table.rows().row(row, table.widthOf(row));
    if (cells.get(0).equals("#") && table.separator() == Separator.SPACE) {
      return cells.subList(1, cells.size());
    }
    if (cells.get(0).startsWith("# ")) {
      cells.set(0, cells.get(0).substring(2));
    }
    return cells;
  }

  /** Checks a count against the rows of data, and says what else was passed over. */
  void report(Table table, int size, int rows, Reading reading) {
    for (int row = 0, skipped = 0; row < first; row++) {
      int count = count(table, row);
      if (count > 0 && count != size && count != rows) {
        throw table
            .text()
            .errorOnLine(
                table.line(row),
                "this line counts " + Reading.count(count, "place") + ", but " + size + " follow");
      }
      if (count > 0) {
        reading.tell("a count on line " + table.line(row));
      } else if (row != header && (skipped++ == 0 || Cells.count(table.row(row)) >= 2)) {
        String shown = Text.quote(String.join(" ", table.row(row)).strip());
        reading.warn(
            "line "
                + table.line(row)
                + ", "
                + shown
                + ", is not read as a place; the data starts on line "
                + table.line(first));
      }
    }
  }

  private static Preamble untitled(Table table, int firstFull) {
    int first = firstFull;
    if (numberedHeader(table, first)) {
      return new Preamble(first, first + 1);
    }
    while (first > 0 && flawedData(table, first - 1)) {
      first--;
    }
    int header = first - 1;
    if (header > 0
        && units(table.row(header))
        && table.widthOf(header - 1) >= table.widthOf(first)) {
      header--;
    }
    return new Preamble(header >= 0 && heads(table, header) ? header : -1, first);
  }

  /** Whether a row has the shape of a header for the row below it. */
  private static boolean heads(Table table, int row) {
    if (row + 1 == table.size()) {
      return false;
    }
    List<String> titles = titles(table, row);
    int surplus = titles.size() - table.widthOf(row + 1);
    boolean loose = table.separator() != Separator.SPACE && !comment(table.row(row));
    boolean adjacent = table.line(row + 1) == table.line(row) + 1;
    return titles.size() > 1
        && !titles.get(0).endsWith(":")
        && (surplus == 0
            || titles.size() == table.row(row + 1).size()
            || (adjacent && surplus == -1)
            || (loose && surplus > 0));
  }

  /** The header ",0,1" that pandas writes above unnamed columns and an index. */
  private static boolean numberedHeader(Table table, int row) {
    List<String> cells = titles(table, row);
    return row + 1 < table.size()
        && cells.get(0).isEmpty()
        && Cells.countUp(cells.subList(1, cells.size()))
        && Cells.isNumber(table.row(row + 1).get(0))
        && !titles(table, row + 1).contains("");
  }

  /** Whether a row just above the data is data too, with values missing or mistyped. */
  private static boolean flawedData(Table table, int row) {
    List<String> cells = table.row(row);
    if (remark(cells) || count(table, row) > 0) {
      return false;
    }
    if (row > 0
        && table.widthOf(row) == 1
        && cells.size() > 1
        && table.widthOf(row - 1) >= table.widthOf(row + 1)) {
      return Cells.count(table.row(row - 1)) == 0; // Only a name, right under the header.
    }
    List<String> below = table.row(row + 1);
    int numbers = 0;
    int words = 0;
    for (int column = 0; column < Math.min(cells.size(), below.size()); column++) {
      String cell = cells.get(column);
      if (Cells.isCoordinate(cell)
          || (MISSING.matcher(cell).matches() && Cells.isCoordinate(below.get(column)))) {
        numbers++;
      } else if (!cell.isEmpty() && Cells.isCoordinate(below.get(column))) {
        words++;
      }
    }
    boolean apart = table.line(row + 1) > table.line(row) + 1;
    boolean sentence =
        table.separator() == Separator.SPACE
            && words > 0
            && (apart || cells.size() != below.size());
    return numbers > 0 && numbers >= words && !sentence;
  }

  /** The number that stands alone on a row, or -1. */
  private static int count(Table table, int row) {
    return table.widthOf(row) == 1 ? Stops.whole(table.rows().cell(row, 0)) : -1;
  }

  /** A comment, or a note such as "Rows:,25". */
  private static boolean remark(List<String> cells) {
    return comment(cells) || (cells.get(0).endsWith(":") && Cells.count(cells) < 2);
  }

  static boolean units(List<String> cells) {
    return Cells.count(cells) == 0
        && (cells.stream().anyMatch(cell -> UNIT.matcher(cell).matches())
            || cells.stream().allMatch(cell -> cell.chars().allMatch(c -> c == '-' || c == ':')));
  }
}
