package atoll.internal.formats.table;

import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.costs.FullTables;
import atoll.internal.formats.table.WindowTimes.End;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that say when its places may be served. They count only if the user names
 * them.
 */
final class WindowColumns {
  private static final int LONGEST_WINDOW = 130;

  /** In minutes. Few stops take longer. */
  private static final double LONG_SERVICE = 240;

  private static final Pattern BETWEEN_ENDS = Pattern.compile("[-–—,/]| to ");

  private final Sheet sheet;
  private final Reading reading;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Notation notation;

  WindowColumns(Sheet sheet, Reading reading) {
    this.sheet = sheet;
    this.reading = reading;
    reading
        .windows()
        .columns()
        .forEach((role, title) -> columns.put(role, ColumnOption.find(sheet, title).get(0)));
    notation = new Notation(sheet, false);
    for (int row = 0; row < sheet.size(); row++) {
      for (int column : columns.values()) {
        notation.observe(sheet.cell(row, column));
      }
    }
  }

  /**
   * The table without these columns. Unless it looks like a matrix they are only emptied, so that
   * the others keep their numbers.
   */
  Table strip(Table whole) {
    boolean square =
        reading.columns() == null
            && sheet.width() > sheet.size()
            && !ColumnGuess.hasTitledCoordinates(sheet);
    Table rest = new Table(whole.text(), whole.separator());
    for (int row = 0; row < whole.size(); row++) {
      List<String> cells = whole.row(row);
      rest.add(
          IntStream.range(0, cells.size())
              .filter(column -> !(square && columns.containsValue(column)))
              .mapToObj(column -> columns.containsValue(column) ? "" : cells.get(column))
              .toList(),
          whole.line(row));
    }
    return rest;
  }

  /** The problem of the rest of the table, with the windows. */
  Problem addTo(Problem problem) {
    if (problem.size() != sheet.size()
        || (EdgeColumns.areTitled(sheet.header()) && !ColumnGuess.hasTitledCoordinates(sheet))) {
      throw sheet.error(
          "time windows need a row for each place, as a table of points or a matrix has");
    }
    boolean spherical = problem.costs() instanceof Points points && points.metric().spherical();
    WindowTimes times = new WindowTimes(sheet, ends(), reading);
    Windows windows =
        times.read(notation, spherical ? TimeScale.MINUTES : TimeScale.PLAIN, statedUnit(problem));
    boolean minutes = times.scale() != TimeScale.PLAIN;
    double[] service = service(times.scale());
    notation.report(reading);
    reading.tell(
        "time windows from " + Columns.list(sheet, columns.values().stream().sorted().toList()));
    Places places = problem.places();
    if (!places.rows().isEmpty() && !sheet.header().isEmpty()) {
      places = new Places(places.names(), places.display(), sheet.header(), sheet.rows());
    }
    return FullTables.withWindows(
        problem.withPlaces(places.withTimeUnit(minutes ? Places.CLOCK : "")),
        times.depart(),
        service,
        windows,
        pace(problem, minutes));
  }

  private @Nullable TimeScale statedUnit(Problem problem) {
    TimeScale costs = TimeScale.ofUnit(problem.unit());
    Integer service = columns.get("service");
    return costs != null || service == null ? costs : TimeScale.ofTitle(sheet.heading(service));
  }

  /** The ends that are not blank, row by row, each window's opening first. */
  private List<End> ends() {
    Integer both = columns.get("window");
    List<End> ends = new ArrayList<>();
    for (int row = 0; row < sheet.size(); row++) {
      List<String> cells =
          both == null ? List.of(cell(row, "earliest"), cell(row, "latest")) : split(row, both);
      for (int end = 0; end < 2; end++) {
        Integer column = both != null ? both : columns.get(end == 0 ? "earliest" : "latest");
        if (column != null && !cells.get(end).isBlank()) {
          ends.add(new End(cells.get(end), row, column, end == 1));
        }
      }
    }
    return ends;
  }

  /** The two ends in one cell. Dates have dashes too, so it is split where both sides are times. */
  private List<String> split(int row, int column) {
    String cell = sheet.cell(row, column).replaceAll("[\\[\\]()]", "");
    Matcher mark = BETWEEN_ENDS.matcher(cell);
    while (cell.length() <= LONGEST_WINDOW && mark.find()) {
      List<String> ends =
          List.of(cell.substring(0, mark.start()).strip(), cell.substring(mark.end()).strip());
      // A comma also stands between a date and its time.
      if (ends.stream().allMatch(end -> end.isEmpty() || WindowTimes.isTime(end))
          && !(mark.group().equals(",") && Dates.isDate(cell))) {
        return ends;
      }
    }
    if (cell.isEmpty() || (Dates.isDate(cell) && !cell.contains(":"))) {
      return List.of(cell, cell);
    }
    throw sheet.error(
        row,
        "in column "
            + sheet.title(column)
            + ", "
            + Text.quote(sheet.cell(row, column))
            + " is not one window, such as 09:00-12:00");
  }

  private double[] service(TimeScale windows) {
    double[] service = new double[sheet.size()];
    Integer column = columns.get("service");
    if (column == null) {
      return service;
    }
    TimeScale scale = serviceScale(column, windows);
    for (int row = 0; row < service.length; row++) {
      String cell = sheet.cell(row, column);
      double minutes = Moments.duration(cell);
      if (!Double.isNaN(minutes) && windows == TimeScale.PLAIN) {
        throw sheet.error(
            "the service times have units, but the windows are plain numbers; write those as 09:30,"
                + " or name their unit as in --columns times=hours");
      }
      service[row] =
          cell.isEmpty()
              ? 0
              : Double.isNaN(minutes) ? scale.toMinutes(notation.read(cell, row, column)) : minutes;
      if (service[row] < 0) {
        throw sheet.error(row, "the service time is negative");
      }
    }
    return service;
  }

  /** What the service's plain numbers are: as titled, or in the windows' unit if that is likely. */
  private TimeScale serviceScale(int column, TimeScale windows) {
    TimeScale titled = TimeScale.ofTitle(sheet.heading(column));
    if (windows == TimeScale.PLAIN) {
      return windows;
    }
    if (titled != null) {
      return titled;
    }
    double longest =
        sheet.names(column).stream()
            .mapToDouble(Cells::guess)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (windows == TimeScale.CLOCK || windows == TimeScale.MINUTES || longest == 0) {
      return TimeScale.MINUTES;
    }
    boolean shared = windows == TimeScale.SECONDS || windows.toMinutes(longest) < LONG_SERVICE;
    TimeScale taken = shared ? windows : TimeScale.MINUTES;
    if (windows != TimeScale.SECONDS) {
      reading.guess(
          "the service times are read as " + taken.describe(),
          "they are " + (shared ? TimeScale.MINUTES : windows).describe(),
          "end their title with that unit");
    }
    return taken;
  }

  /** The time that one unit of the table's costs takes. */
  private double pace(Problem problem, boolean minutes) {
    double asked = reading.pace(minutes ? 60 : 1);
    double known =
        problem.unit().isEmpty() ? Double.NaN : new Quantity(1, problem.unit()).in("min");
    if (!Double.isNaN(asked) && !Double.isNaN(known)) {
      throw sheet.error("--speed applies to distances, but these costs are times");
    }
    if (!Double.isNaN(asked) || !minutes) {
      return Double.isNaN(asked) ? 1 : asked;
    }
    if (problem.costs() instanceof Points || (Double.isNaN(known) && !problem.unit().isEmpty())) {
      throw sheet.error(
          "time windows need the speed of travel; give --speed, in "
              + (problem.unit().isEmpty() ? "the coordinates' units" : problem.unit())
              + " an hour");
    }
    if (Double.isNaN(known)) {
      reading.guess(
          "the costs are read as minutes",
          "they are something else",
          "give --speed, in their units an hour; --speed 60 confirms it");
    }
    return Double.isNaN(known) ? 1 : known;
  }

  private String cell(int row, String role) {
    Integer column = columns.get(role);
    return column == null ? "" : sheet.cell(row, column);
  }
}
