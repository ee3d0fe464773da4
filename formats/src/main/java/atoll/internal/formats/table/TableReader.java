package atoll.internal.formats.table;

import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Certainty;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.xml.XmlPlaces;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a table is, and has it read. Without a word from the user it takes the first of
 * these that fits:
 *
 * <ol>
 *   <li>an edge list, declared by the titles of its ends;
 *   <li>a matrix, declared by names that match, or evident from its diagonal;
 *   <li>points, declared by the titles of their coordinates;
 *   <li>an edge list, evident or guessed from its first two columns;
 *   <li>points in the columns that {@link ColumnGuess} finds, with the warnings of {@link
 *       PointDoubts}.
 * </ol>
 */
public final class TableReader {
  /** Up to this size, a square of points can look like a matrix by chance. */
  private static final int TINY = 3;

  private final Reading reading;
  private final ColumnOption option;
  private final Table table;

  public TableReader(Reading reading) {
    this.reading = reading;
    option = new ColumnOption(reading.columns());
    Table whole = Tables.of(reading);
    if (reading.windows().columns().isEmpty()) {
      table = whole;
    } else {
      WindowColumns windows = new WindowColumns(sheet(whole), reading);
      table = windows.strip(whole);
      reading.defer(windows::addTo);
    }
  }

  /**
   * Whether the text is a table, even if it has lines that look like TSPLIB or begins as JSON does.
   */
  public static boolean isSurelyTable(Text text) {
    return text.cells() || XmlPlaces.recognises(text) || PrintedArray.recognises(text);
  }

  /** Reads whatever the table is. */
  public Problem any() {
    if (option.namesLegs()) {
      return edges(null);
    }
    if (option.namesSeveralCoordinates()) {
      return points(table, false);
    }
    Table usual =
        option.isEmpty() ? Reshaping.upright(Reshaping.squared(table, reading), reading) : table;
    UnitlessTable costs = UnitlessTable.of(usual);
    Sheet sheet = sheet(costs.table());
    boolean located = ColumnGuess.hasTitledCoordinates(sheet);
    return EdgeColumns.titled(sheet.header())
        .filter(ends -> !located && namesCost(sheet))
        .map(ends -> edges(sheet, ends, costs, null))
        .or(() -> option.isEmpty() ? matrix(sheet, costs) : Optional.empty())
        .or(() -> located || !namesCost(sheet) ? Optional.empty() : bareEdges(sheet, costs))
        .orElseGet(() -> costs.units().isEmpty() ? points(sheet, false) : points(usual, false));
  }

  public Problem points() {
    return points(table, true);
  }

  public Problem matrix() {
    UnitlessTable costs = UnitlessTable.of(Reshaping.squared(table, reading));
    Sheet sheet = sheet(costs.table());
    if (OffsetMatrix.fits(sheet)) {
      return OffsetMatrix.read(sheet, costs, reading);
    }
    MatrixShape shape =
        MatrixShape.fit(sheet)
            .or(() -> MatrixMargins.trim(sheet, reading))
            .orElseThrow(
                () ->
                    sheet.error(
                        "a matrix must be square, but this has "
                            + Reading.count(sheet.size(), "row")
                            + " and "
                            + Reading.count(sheet.width(), "column")));
    return new MatrixTable(shape, costs, reading).read();
  }

  /** Takes whether a pair that is given once goes that way only; null if the user has not said. */
  public Problem edges(@Nullable Boolean oneWay) {
    UnitlessTable costs = UnitlessTable.of(table);
    Sheet sheet = withoutCounts(sheet(costs.table()));
    EdgeColumns ends =
        option
            .ends(sheet)
            .or(() -> EdgeColumns.titled(sheet.header()))
            .orElseGet(() -> EdgeColumns.leading(sheet, Certainty.DECLARED));
    return edges(sheet, ends, costs, oneWay);
  }

  private Problem edges(
      Sheet sheet, EdgeColumns ends, UnitlessTable costs, @Nullable Boolean oneWay) {
    return new EdgeTable(sheet, ends, costs, reading).read(option.cost(sheet), oneWay);
  }

  /** Whether the option leaves room for an edge list: a lone column of pairs means points. */
  private boolean namesCost(Sheet sheet) {
    return option.isEmpty() || !Columns.holdsPairs(sheet.sample(option.cost(sheet)));
  }

  private Optional<Problem> bareEdges(Sheet whole, UnitlessTable costs) {
    Sheet sheet = withoutCounts(whole);
    Optional<EdgeColumns> ends =
        sheet.size() < whole.size()
            ? Optional.of(EdgeColumns.leading(sheet, Certainty.EVIDENT))
            : EdgeColumns.byContent(sheet);
    return ends.map(found -> edges(sheet, found, costs, null));
  }

  /** Concorde and others begin an edge list with the numbers of its places and of its edges. */
  private static Sheet withoutCounts(Sheet sheet) {
    boolean counts =
        sheet.header().isEmpty()
            && sheet.size() > 3
            && sheet.widthOf(0) == 2
            && sheet.widthOf(1) == 3
            && Stops.whole(sheet.cell(0, 1)) == sheet.size() - 1;
    return counts ? sheet.belowCount() : sheet;
  }

  private Optional<Problem> matrix(Sheet sheet, UnitlessTable costs) {
    if (OffsetMatrix.fits(sheet)) {
      return Optional.of(OffsetMatrix.read(sheet, costs, reading));
    }
    Optional<MatrixShape> found =
        MatrixMargins.labelled(sheet, reading)
            .or(() -> MatrixShape.fit(sheet).filter(MatrixShape::convincing))
            .or(() -> MatrixMargins.trim(sheet, reading));
    return found.map(
        shape -> {
          if (shape.size() > 1 && shape.size() <= TINY && !shape.matched()) {
            reading.guess(
                "read as a matrix, since it is square with one value all along its diagonal",
                "its rows are points",
                "give --format points");
          } else if (!shape.matched()) {
            reading.evident();
          }
          return new MatrixTable(shape, costs, reading).read();
        });
  }

  private Problem points(Table from, boolean surely) {
    return points(sheet(from), surely);
  }

  private Problem points(Sheet sheet, boolean surely) {
    Columns columns = option.isEmpty() ? ColumnGuess.of(sheet, surely) : option.resolve(sheet);
    return new PointTable(sheet, columns, reading).read(surely);
  }

  private Sheet sheet(Table from) {
    Sheet sheet =
        new Sheet(
            from,
            Preamble.of(
                from,
                row ->
                    option.isHeader(row)
                        || Role.nameCoordinates(row)
                        || EdgeColumns.areTitled(row)),
            reading);
    return reading.header() && sheet.header().isEmpty() ? sheet.belowFirstRow() : sheet;
  }
}
