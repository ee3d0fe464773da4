package atoll.internal.formats.table;

import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.Legs;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of costs whose rows and columns name mostly, but not quite, the same places. A triangle
 * with no diagonal is one: its first place has no row, and its last no column.
 */
final class OffsetMatrix {
  private OffsetMatrix() {}

  /** Whether the sheet has one cost for each pair of its names, and no more. */
  static boolean fits(Sheet sheet) {
    int size = sheet.size();
    if (size < 2
        || size > Limits.MATRIX_PLACES
        || sheet.header().size() != size + 1
        || sheet.width() != size + 1) {
      return false;
    }
    List<String> beside = sheet.names(0);
    List<String> above = sheet.header().subList(1, size + 1).stream().map(Names::tidy).toList();
    boolean lower = beside.subList(0, size - 1).equals(above.subList(1, size));
    return Stream.concat(beside.stream(), above.stream()).distinct().count() == size + 1
        && (lower || beside.subList(1, size).equals(above.subList(0, size - 1)))
        && IntStream.range(0, size)
            .allMatch(
                row ->
                    Cells.isNumber(sheet.cell(row, row + 1))
                        && Cells.guess(sheet.cell(row, row + 1)) != 0);
  }

  static Problem read(Sheet sheet, UnitlessTable units, Reading reading) {
    reading.refuseMetric();
    reading.refuseColumns("a matrix");
    boolean lower = sheet.names(0).get(0).equals(Names.tidy(sheet.heading(2)));
    Legs legs = new Legs(reading);
    legs.place(lower ? sheet.heading(1) : sheet.cell(0, 0));
    Notation notation = new Notation(sheet, false);
    for (int row = 0; row < sheet.size(); row++) {
      sheet.row(row).stream().skip(1).forEach(notation::observe);
    }
    for (int row = 0; row < sheet.size(); row++) {
      List<String> cells = sheet.row(row);
      int from = legs.place(cells.get(0));
      for (int column = 1; column < Math.min(cells.size(), sheet.width()); column++) {
        String cell = cells.get(column);
        boolean filler = (lower ? column > row + 1 : column < row + 1) && Cells.guess(cell) == 0;
        if (!MatrixTable.forbids(cell) && !filler) {
          legs.add(
              from,
              legs.place(sheet.heading(column)),
              notation.read(cell, row, column),
              sheet.line(row));
        }
      }
    }
    reading.evident();
    reading.tell(sheet.separator().description() + " triangle with no diagonal");
    Problem problem =
        legs.problem(false, true, units.unitOf(IntStream.range(1, sheet.width()).boxed().toList()));
    notation.report(reading);
    sheet.reportPreamble(legs.places(), reading);
    return problem;
  }
}
