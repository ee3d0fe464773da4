package atoll.internal.formats.table;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.Legs;
import atoll.internal.formats.text.Certainty;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Units;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a sheet with a leg on each row: two places and a cost. */
final class EdgeTable {
  private static final Set<String> COST_WORDS =
      Set.of(
          "cost",
          "costs",
          "weight",
          "distance",
          "dist",
          "length",
          "duration",
          "time",
          "price",
          "fare");

  private final Sheet sheet;
  private final EdgeColumns ends;
  private final Reading reading;
  private final UnitlessTable units;
  private boolean warnedOfEmpty;

  EdgeTable(Sheet sheet, EdgeColumns ends, UnitlessTable units, Reading reading) {
    this.sheet = sheet;
    this.ends = ends;
    this.units = units;
    this.reading = reading;
  }

  /**
   * Reads the legs.
   *
   * @param asked the column of costs that the user chose, or -1
   * @param oneWay whether a pair that is given once goes that way only; null if the user has not
   *     said
   */
  Problem read(int asked, @Nullable Boolean oneWay) {
    reading.refuseMetric();
    boolean costless = asked < 0 && sheet.width() == 2;
    int cost = asked >= 0 ? asked : costless ? sheet.width() : costColumn();
    int reverse = reverseOf(cost);
    if (costless) {
      reading.warn(
          "the edges have no costs, so each counts as 1, and any tour is as short as another");
    }
    if (ends.certainty() == Certainty.GUESSED) {
      reading.guess(
          "read as an edge list, since columns "
              + Columns.list(sheet, List.of(ends.from(), ends.to()))
              + " number the same few places",
          "the rows are points",
          "give --format points; --format edges confirms it");
    } else if (ends.certainty() == Certainty.EVIDENT) {
      reading.evident();
    }
    Notation notation = new Notation(sheet, false);
    for (int row = 0; row < sheet.size(); row++) {
      notation.observe(sheet.cell(row, cost));
    }
    Legs legs = new Legs(reading);
    for (int row = 0; row < sheet.size(); row++) {
      sheet.checkWidth(row);
      int from = legs.place(label(row, ends.from()));
      int to = legs.place(label(row, ends.to()));
      legs.add(from, to, costless ? 1 : cost(notation, row, cost), sheet.line(row));
      if (reverse >= 0) {
        legs.add(to, from, cost(notation, row, reverse), sheet.line(row));
      }
    }
    reading.tell(sheet.separator().description() + " edge list");
    reading.tell(
        "from column " + sheet.title(ends.from()) + " to column " + sheet.title(ends.to()));
    reading.tell(
        costless
            ? "each leg costs 1"
            : "costs from column "
                + sheet.title(cost)
                + (reverse < 0 ? "" : " and back from " + sheet.title(reverse)));
    Problem problem = legs.problem(Boolean.TRUE.equals(oneWay), oneWay != null, unit(cost));
    notation.report(reading);
    sheet.reportPreamble(legs.places(), sheet.size(), reading);
    UnusedColumns.report(sheet, List.of(ends.from(), ends.to(), cost, reverse), reading);
    return problem;
  }

  private String label(int row, int column) {
    String label = sheet.cell(row, column);
    if (label.isBlank()) {
      throw sheet.error(row, "column " + sheet.title(column) + " names no place");
    }
    return label;
  }

  private double cost(Notation notation, int row, int column) {
    String cell = sheet.cell(row, column);
    if (cell.isEmpty() && sheet.row(row).size() <= column) {
      throw sheet.error(row, "this row ends before its cost, in column " + sheet.title(column));
    }
    if (cell.isEmpty() && !warnedOfEmpty) {
      warnedOfEmpty = true;
      reading.warn("empty costs are read as forbidden legs, the first on line " + sheet.line(row));
    }
    return MatrixTable.forbids(cell) ? Matrix.FORBIDDEN : notation.read(cell, row, column);
  }

  private int costColumn() {
    List<Integer> numeric =
        IntStream.range(0, Math.min(sheet.width(), Limits.DIMENSIONS))
            .filter(this::couldBeCost)
            .boxed()
            .toList();
    List<Integer> titled =
        numeric.stream()
            .filter(
                column ->
                    Role.words(sheet.heading(column)).stream()
                            .anyMatch(word -> COST_WORDS.stream().anyMatch(word::endsWith))
                        || !unit(column).isEmpty())
            .toList();
    List<Integer> likely = titled.isEmpty() ? numeric : titled;
    if (likely.isEmpty()) {
      throw sheet.error(
          "the columns "
              + Columns.list(sheet, List.of(ends.from(), ends.to()))
              + " look like the ends of legs, but no other column holds their costs; name one with --columns cost=...");
    }
    if (likely.size() > 1) {
      reading.guess(
          "this edge list has several costs, and column "
              + sheet.title(likely.get(0))
              + " is taken",
          "column " + sheet.title(likely.get(1)) + " or another is meant",
          "choose with --columns cost=" + (likely.get(1) + 1));
    }
    return likely.get(0);
  }

  private boolean couldBeCost(int column) {
    String title = sheet.heading(column);
    List<String> sample =
        sheet.sample(column).stream().filter(cell -> !MatrixTable.forbids(cell)).toList();
    return column != ends.from()
        && column != ends.to()
        && (title.isEmpty()
            ? column > ends.from()
            : Role.of(title) == Role.OTHER
                && !EdgeColumns.namesAnEnd(title)
                && !Role.words(title).contains("reverse"))
        && 2 * sample.stream().filter(Cells::isNumber).count() > sample.size();
  }

  /** The column that pgRouting calls reverse_cost, or -1. */
  private int reverseOf(int cost) {
    return sheet.heading(cost).isEmpty()
        ? -1
        : Names.find(sheet.header(), "reverse_" + sheet.heading(cost));
  }

  private String unit(int column) {
    String written = units.unitOf(List.of(column));
    List<String> words = Role.allWords(sheet.heading(column));
    // Alone, "d" or "s" is a symbol.
    return !written.isEmpty()
            || words.isEmpty()
            || (words.size() == 1 && words.get(0).length() == 1)
        ? written
        : Units.of(words.get(words.size() - 1));
  }
}
