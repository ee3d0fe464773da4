package atoll.internal.formats.table;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.table.Columns.Meaning;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a sheet with a place on each row. */
final class PointTable {
  private final Sheet sheet;
  private final Columns columns;
  private final Reading reading;
  private final Metric metric;

  /** Points hold latitude first on a sphere and x first on a plane; the table may differ. */
  private final boolean swapped;

  private final AngleColumns[] angles = {AngleColumns.NONE, AngleColumns.NONE};

  PointTable(Sheet sheet, Columns columns, Reading reading) {
    this.sheet = sheet;
    this.columns = columns;
    this.reading = reading;
    Meaning meaning = columns.meaning();
    Metric asked = reading.metric();
    this.metric =
        asked != null ? asked : meaning.geographic() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    swapped =
        meaning == Meaning.UNKNOWN
            ? metric.spherical() && reading.columns() == null && onlySecondCouldBeLatitude()
            : metric.spherical() != meaning.latitudeFirst();
    for (int i = 0; i < 2 && meaning.geographic() && !columns.paired(); i++) {
      angles[i] =
          AngleColumns.beside(
              sheet,
              columns.axes().get(i),
              (i == 0) == meaning.latitudeFirst() ? Role.LATITUDE : Role.LONGITUDE);
    }
  }

  /** Takes whether the user has said that every row is a place. */
  Problem read(boolean surely) {
    int dimensions = columns.dimensions();
    Limits.checkPlaces(sheet.origin(), sheet.size());
    Limits.checkDimensions(sheet.origin(), dimensions);
    Limits.checkMemory(sheet.origin(), (long) Double.BYTES * dimensions * sheet.size());
    Points points =
        reading.points(
            dimensions,
            new double[(int) Math.min(Integer.MAX_VALUE, (long) dimensions * sheet.size())],
            metric);
    Notation notation = new Notation(sheet, metric.spherical() || columns.meaning().geographic());
    if (!readBare(points.coordinates())) {
      for (int row = 0; row < sheet.size(); row++) {
        checkWidth(row);
        cells(row).forEach(notation::observe);
      }
      for (int row = 0; row < sheet.size(); row++) {
        readRow(row, notation, points.coordinates());
      }
    }
    int name = columns.nameColumn(sheet);
    reading.tell(sheet.separator().description() + " points");
    reading.tell(Reading.count(sheet.size(), "place"));
    reading.tell(axisNames() + " from " + columns.describe(sheet));
    List<Integer> parts = Stream.of(angles).flatMap(angle -> angle.columns().stream()).toList();
    if (!parts.isEmpty()) {
      reading.tell("the rest of the angles from " + Columns.list(sheet, parts));
    }
    reading.tell(Reading.distances(metric));
    if (name >= 0) {
      reading.tell("names from column " + sheet.title(name));
    }
    notation.report(reading);
    sheet.reportPreamble(sheet.size(), reading);
    new PointDoubts(sheet, columns, points, reading).raise(name >= 0, surely);
    UnusedColumns.report(
        sheet, Stream.concat(columns.axes().stream(), Stream.of(name)).toList(), reading);
    Places places =
        new Places(name < 0 ? List.of() : sheet.names(name), null, header(name), sheet.rows());
    return Problem.of(reading.name(), points).withPlaces(places);
  }

  /** With no header, a row with more or fewer numbers than the first has lost or gained a value. */
  private void checkWidth(int row) {
    sheet.checkWidth(row);
    int width = sheet.widthOf(row);
    int titles = sheet.header().size();
    int first = sheet.widthOf(0);
    if (titles == 0 && width != first && reading.columns() == null) {
      List<String> surplus =
          width > first ? sheet.row(row).subList(first, width) : sheet.row(0).subList(width, first);
      if (Cells.count(surplus) > 0) {
        throw sheet.error(
            row,
            "this row has "
                + Reading.count(width, "value")
                + ", but line "
                + sheet.line(0)
                + " has "
                + first);
      }
    }
  }

  /**
   * Reads the usual table, whose coordinates are all bare numbers in range, in one quick pass;
   * false for any other.
   */
  private boolean readBare(double[] coordinates) {
    int[] axes = columns.axes().stream().mapToInt(Integer::intValue).toArray();
    if (columns.paired()
        || axes.length > 3
        || sheet.separator() == Separator.SEMICOLON
        || !Stream.of(angles).allMatch(AngleColumns.NONE::equals)) {
      return false;
    }
    for (int row = 0; row < sheet.size(); row++) {
      checkWidth(row);
      for (int i = 0; i < axes.length; i++) {
        int axis = swapped && i < 2 ? 1 - i : i;
        double value = sheet.bareNumber(row, axes[i]);
        if (!Decimals.usable(value) || outOfRange(value, axis)) {
          return false;
        }
        coordinates[row * axes.length + axis] = value;
      }
    }
    return true;
  }

  private boolean outOfRange(double value, int axis) {
    return metric.spherical() && Math.abs(value) > (axis == 0 ? 90 : 360);
  }

  private List<String> cells(int row) {
    if (columns.paired()) {
      int column = columns.axes().get(0);
      String cell = sheet.cell(row, column);
      List<String> pair = Cells.pair(cell);
      if (pair.isEmpty()) {
        throw sheet.error(
            row,
            "in column "
                + sheet.title(column)
                + ", "
                + Text.quote(cell)
                + " is not a pair of coordinates");
      }
      return pair;
    }
    List<String> all = sheet.row(row);
    List<String> cells = new ArrayList<>(columns.axes().size());
    for (int column : columns.axes()) {
      cells.add(column < all.size() ? all.get(column) : "");
    }
    return cells;
  }

  private void readRow(int row, Notation notation, double[] coordinates) {
    List<String> cells = cells(row);
    for (int i = 0; i < cells.size(); i++) {
      int column = columns.axes().get(columns.paired() ? 0 : i);
      int axis = swapped && i < 2 ? 1 - i : i;
      double value = notation.read(cells.get(i), row, column);
      if (i < 2 && !angles[i].equals(AngleColumns.NONE)) {
        value = angles[i].angle(value, cells.get(i), sheet, row, notation);
      }
      if (outOfRange(value, axis)) {
        throw sheet.error(
            row,
            "in column "
                + sheet.title(column)
                + ", "
                + Text.quote(cells.get(i))
                + " is out of range for a "
                + (axis == 0 ? "latitude" : "longitude")
                + "; give --columns lat=...,lon=... for other columns, or --metric euclidean for a plane");
      }
      coordinates[row * cells.size() + axis] = value;
    }
  }

  private String axisNames() {
    if (metric.spherical() || columns.meaning().geographic()) {
      return metric.spherical() != swapped ? "latitude and longitude" : "longitude and latitude";
    }
    return columns.dimensions() == 2
        ? "x and y"
        : Reading.count(columns.dimensions(), "coordinate");
  }

  /** Whether some first coordinate is beyond a pole, and no second one. */
  private boolean onlySecondCouldBeLatitude() {
    boolean[] beyond = new boolean[2];
    for (int row = 0; row < sheet.size() && columns.dimensions() == 2; row++) {
      List<String> cells = cells(row);
      beyond[0] |= Math.abs(Cells.guess(cells.get(0))) > 90;
      beyond[1] |= Math.abs(Cells.guess(cells.get(1))) > 90;
    }
    return beyond[0] && !beyond[1];
  }

  /** The user's titles, with made-up ones where the table has none. */
  private List<String> header(int name) {
    List<String> header = new ArrayList<>(sheet.header());
    List<String> axes = List.of(axisNames().split(" and ", -1));
    for (int column = header.size(); column < sheet.width(); column++) {
      int axis = columns.axes().indexOf(column);
      if (axis < 0) {
        header.add(column == name ? "name" : "column " + (column + 1));
      } else {
        header.add(
            columns.paired()
                ? "coordinates"
                : axes.size() == 2 ? axes.get(axis) : "x" + (axis + 1));
      }
    }
    return List.copyOf(header);
  }
}
