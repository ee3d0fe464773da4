package atoll.internal.formats.table;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table's header and its rows of data, which count from 0. Whatever is left out is reported. */
final class Sheet {
  private static final int SAMPLE = 200;
  private static final Set<String> TOTALS =
      Set.of(
          "total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "totale", "totaal");

  private final Table table;
  private final Preamble preamble;
  private final int[] body;
  private final List<String> header;
  private final int width;

  /** The places that a first row of counts declares, or -1. */
  private final int counted;

  Sheet(Table table, Preamble preamble, Reading reading) {
    this.table = table;
    this.preamble = preamble;
    this.body = withoutTotals(table, withoutComments(table, preamble.first(), reading), reading);
    if (body.length == 0) {
      throw table.text().error("there are no rows below the header");
    }
    int widest = Arrays.stream(body).map(table::widthOf).max().orElse(0);
    this.header =
        preamble.header() < 0 ? List.of() : aligned(Preamble.titles(table, preamble.header()));
    this.width = Math.max(widest, header.size());
    counted = -1;
  }

  private Sheet(Sheet whole, int from, int to, List<String> header, int counted) {
    table = whole.table;
    preamble = whole.preamble;
    body = Arrays.copyOfRange(whole.body, from, to);
    if (body.length == 0) {
      throw whole.error("there are no rows below the header");
    }
    width = Math.max(Arrays.stream(body).map(table::widthOf).max().orElse(0), header.size());
    this.header = header;
    this.counted = counted;
  }

  /** Without the first row, which becomes the header if it could label the columns of a matrix. */
  Sheet belowFirstRow() {
    boolean labels =
        size() > 1 && widthOf(0) == widthOf(1) && width() > 3 && Math.abs(size() - width()) <= 1;
    return new Sheet(this, 1, size(), labels ? table.rows().row(body[0], width()) : List.of(), -1);
  }

  /** Without the first row, which begins with the number of places. */
  Sheet belowCount() {
    return new Sheet(this, 1, size(), header, Stops.whole(cell(0, 0)));
  }

  Sheet withoutLastRow() {
    return new Sheet(this, 0, size() - 1, header, counted);
  }

  /** A column's title as it is written, or "". */
  String heading(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /**
   * Refuses a row with more cells than the header: a separator inside a value has usually shifted
   * the others.
   */
  void checkWidth(int row) {
    if (!header.isEmpty() && widthOf(row) > header.size() && widthOf(row) > headerCells()) {
      throw error(
          row,
          "this row has "
              + widthOf(row)
              + " cells, but the header has "
              + header.size()
              + "; put quotes around a value that contains the separator");
    }
  }

  static boolean namesTotals(String cell) {
    return TOTALS.contains(Names.key(cell));
  }

  String origin() {
    return table.text().origin();
  }

  Separator separator() {
    return table.separator();
  }

  /** The column titles, or none. */
  List<String> header() {
    return header;
  }

  /** The number of the header's cells, with the blank ones at its end. */
  int headerCells() {
    return preamble.header() < 0 ? 0 : table.row(preamble.header()).size();
  }

  int size() {
    return body.length;
  }

  /** The number of columns that are not blank throughout the header and the data. */
  int width() {
    return width;
  }

  /** A row's cells as saved, which may be fewer or more than {@link #width}. */
  List<String> row(int row) {
    return table.row(body[row]);
  }

  /** The number of a row's cells up to its last that is not blank. */
  int widthOf(int row) {
    return table.widthOf(body[row]);
  }

  String cell(int row, int column) {
    return table.rows().cell(body[row], column);
  }

  double bareNumber(int row, int column) {
    return table.rows().number(body[row], column);
  }

  int line(int row) {
    return table.line(body[row]);
  }

  /** The first cells of a column. */
  List<String> sample(int column) {
    return IntStream.range(0, Math.min(SAMPLE, body.length))
        .mapToObj(row -> cell(row, column))
        .toList();
  }

  /** A column in a message: its title in quotes, or its number. */
  String title(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? Text.quote(header.get(column))
        : Integer.toString(column + 1);
  }

  InputException error(int row, String cause) {
    return table.text().errorOnLine(line(row), cause);
  }

  InputException error(String cause) {
    return table.text().error(cause);
  }

  /** Reports the rows above the data, once it is known how many places there are. */
  void reportPreamble(int places, Reading reading) {
    reportPreamble(places, places, reading);
  }

  /** The same where a count may also be that of the rows. */
  void reportPreamble(int places, int rows, Reading reading) {
    if (counted >= 0 && counted != places) {
      throw error(
          "the first line counts "
              + Reading.count(counted, "place")
              + ", but the edges name "
              + places);
    }
    preamble.report(table, places, rows, reading);
  }

  /** The rows, all of one width. The view does not keep the file's text in memory. */
  List<List<String>> rows() {
    PackedRows rows = table.rows();
    int[] indices = body;
    int cells = width;
    return PackedRows.view(indices.length, row -> rows.row(indices[row], cells));
  }

  /** A column as names. The view does not keep the file's text in memory. */
  List<String> names(int column) {
    PackedRows rows = table.rows();
    int[] indices = body;
    return PackedRows.view(indices.length, row -> Names.tidy(rows.cell(indices[row], column)));
  }

  /** R and others write no title above the row names, so their header is one short. */
  private List<String> aligned(List<String> titles) {
    List<String> labels = sample(0);
    boolean unquotedDecimals =
        separator() == Separator.COMMA && Role.of(titles.get(0)) != Role.OTHER && labels.size() < 3;
    boolean labelled =
        labels.stream().noneMatch(Cells::isCoordinate)
            || (Cells.countUp(labels) && !unquotedDecimals);
    boolean shifted = headerCells() <= titles.size() || separator() == Separator.SPACE;
    List<String> aligned = new ArrayList<>(titles);
    if (labelled
        && shifted
        && Arrays.stream(body).allMatch(row -> table.widthOf(row) == titles.size() + 1)
        && Cells.isCoordinate(cell(0, titles.size()))) {
      aligned.add(0, "");
    }
    return List.copyOf(aligned);
  }

  private static int[] withoutComments(Table table, int first, Reading reading) {
    int[] rows =
        IntStream.range(first, table.size())
            .filter(
                row ->
                    !table.rows().cell(row, 0).startsWith("#") || !Preamble.comment(table.row(row)))
            .toArray();
    int comments = table.size() - first - rows.length;
    if (comments > 0) {
      reading.warn(
          "left out "
              + Reading.count(comments, "comment line")
              + " starting with # among the data");
    }
    return rows;
  }

  /** Drops a last row that is called a total and holds a column's sum. */
  private static int[] withoutTotals(Table table, int[] rows, Reading reading) {
    if (rows.length < 3) {
      return rows;
    }
    int[] others = Arrays.copyOf(rows, rows.length - 1);
    List<String> last = table.row(rows[others.length]);
    int column =
        IntStream.range(0, last.size()).filter(i -> Cells.isNumber(last.get(i))).max().orElse(-1);
    if (column < 0 || last.stream().noneMatch(Sheet::namesTotals)) {
      return rows;
    }
    double sum =
        Arrays.stream(others)
            .mapToDouble(row -> Cells.guess(table.rows().cell(row, column)))
            .filter(Double::isFinite)
            .sum();
    if (Math.abs(Cells.guess(last.get(column)) - sum) > 0.005 * Math.abs(sum)) {
      return rows;
    }
    reading.warn(
        "line " + table.line(rows[others.length]) + " holds totals and is not read as a place");
    return others;
  }
}
