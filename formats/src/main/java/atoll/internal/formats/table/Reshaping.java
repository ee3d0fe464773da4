package atoll.internal.formats.table;

import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Turns tables of nothing but numbers that are in an unusual shape into the usual one. */
final class Reshaping {
  private static final int FEWEST_TRIANGLE_ROWS = 3;

  /**
   * Each row must have this many numbers for each row there is, before the places are taken to be
   * the columns.
   */
  private static final int TURNED_WIDTH = 2;

  /** The word after the coordinates on each line of the data sets for neural solvers. */
  private static final String BEFORE_TOUR = "output";

  private Reshaping() {}

  /**
   * A triangle whose rows are saved with no blanks before them, or no diagonal, as a square; else
   * the table itself.
   */
  static Table squared(Table table, Reading reading) {
    int size = table.size();
    boolean upper = size > 1 && table.widthOf(size - 1) == 1;
    int rows =
        size == 0
            ? 0
            : upper ? table.widthOf(table.widthOf(0) == 1 ? 1 : 0) : table.widthOf(size - 1);
    int first = size - rows;
    if (rows < FEWEST_TRIANGLE_ROWS
        || first < 0
        || first > 1
        || !IntStream.range(0, rows)
            .allMatch(
                row ->
                    table.widthOf(first + row) == (upper ? rows - row : row + 1)
                        && Cells.isNumber(table.rows().cell(first + row, 0)))) {
      return table;
    }
    boolean diagonal =
        IntStream.range(0, rows)
            .allMatch(row -> Cells.guess(table.rows().cell(first + row, upper ? 0 : row)) == 0);
    int places = diagonal ? rows : rows + 1;
    if (first == 1 && (table.widthOf(0) != 1 || Stops.whole(table.rows().cell(0, 0)) != places)) {
      return table;
    }
    Limits.checkMatrix(table.text().origin(), places);
    Table square = new Table(table.text(), table.separator());
    for (int place = 0; place < places; place++) {
      int row = diagonal || upper ? place : place - 1;
      List<String> cells = new ArrayList<>(Collections.nCopies(places, ""));
      List<String> given =
          row < 0 || row == rows
              ? List.of()
              : table.rows().row(first + row, table.widthOf(first + row));
      for (int i = 0; i < given.size(); i++) {
        cells.set(upper ? places - given.size() + i : i, given.get(i));
      }
      cells.set(place, "0");
      square.add(cells, table.line(first + Math.max(0, Math.min(rows - 1, row))));
    }
    reading.evident();
    return square;
  }

  /** Coordinates that run along the lines, with a place on each row; else the table itself. */
  static Table upright(Table table, Reading reading) {
    List<String> first = table.size() == 0 ? List.of() : table.row(0);
    int tour = first.indexOf(BEFORE_TOUR);
    if (tour >= 6 && areNumbers(first.subList(0, tour))) {
      if (table.size() > 1) {
        throw table
            .text()
            .error(
                "each of its "
                    + table.size()
                    + " lines is a whole problem, with a tour after \""
                    + BEFORE_TOUR
                    + "\"; give Atoll one line, as in: head -n 1 FILE | atoll solve -");
      }
      reading.evident();
      return inPairs(table, first.subList(0, tour));
    }
    int width = table.size() == 0 ? 0 : table.widthOf(0);
    if (table.size() > 3
        || width < Math.max(4, TURNED_WIDTH * table.size())
        || !IntStream.range(0, table.size())
            .allMatch(
                row -> table.widthOf(row) == width && areNumbers(table.rows().row(row, width)))) {
      return table;
    }
    if (table.size() == 1) {
      if (width % 2 == 1) {
        return table;
      }
      reading.guess(
          "the one line is read as pairs of x and y", "it is one place", "give --format points");
      return inPairs(table, first.subList(0, width));
    }
    reading.guess(
        "the places are taken to be the " + width + " columns, with a coordinate on each row",
        "the rows are the places",
        "give --format points");
    List<List<String>> rows = IntStream.range(0, table.size()).mapToObj(table::row).toList();
    Table turned = new Table(table.text(), table.separator());
    for (int column = 0; column < width; column++) {
      int at = column;
      turned.add(rows.stream().map(row -> row.get(at)).toList(), table.line(0));
    }
    return turned;
  }

  private static Table inPairs(Table table, List<String> numbers) {
    if (numbers.size() % 2 == 1) {
      throw table
          .text()
          .errorOnLine(
              table.line(0),
              "there are " + numbers.size() + " coordinates, which do not make pairs");
    }
    Table pairs = new Table(table.text(), table.separator());
    pairs.add(List.of("x", "y"), table.line(0));
    for (int at = 0; at < numbers.size(); at += 2) {
      pairs.add(numbers.subList(at, at + 2), table.line(0));
    }
    return pairs;
  }

  private static boolean areNumbers(List<String> cells) {
    return cells.stream().allMatch(Cells::isNumber);
  }
}
