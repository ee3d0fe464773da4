package atoll.internal.formats.table;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that say when its places may be served. They count only if the user names
 * them.
 */
final class WindowColumns {
  /** For each role, the titles that suggest it. */
  private static final List<Map.Entry<String, Pattern>> TITLES =
      List.of(
          Map.entry(
              "earliest",
              Pattern.compile(
                  "(earliest|opens?|opening|ready)(at|time|start)?|(tw|(time)?window)(start|open|from)")),
          Map.entry(
              "latest",
              Pattern.compile(
                  "(latest|closes?|closing|due|deadline)(at|time|start|date)?|(tw|(time)?window)(end|close|to)")),
          Map.entry("window", Pattern.compile("(time)?windows?|openinghours")),
          Map.entry("service", Pattern.compile("service(time|duration|min|minutes)?")));

  private final Sheet sheet;
  private final Reading reading;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Notation notation;

  /** Whether the moments are times of day; null before the first. */
  private @Nullable Boolean clock;

  private boolean serviceHasUnits;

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

  /** Warns if a table has such columns, which the user has not named. */
  static void hint(List<String> header, Reading reading) {
    List<String> roles = new ArrayList<>();
    for (Map.Entry<String, Pattern> role : TITLES) {
      IntStream.range(0, header.size())
          .filter(
              column ->
                  role.getValue()
                      .matcher(Names.key(header.get(column)).replaceAll("[^a-z]", ""))
                      .matches())
          .findFirst()
          .ifPresent(column -> roles.add(role.getKey() + "=" + (column + 1)));
    }
    if (roles.stream().anyMatch(role -> !role.startsWith("service"))) {
      reading.warn(
          "some columns look like time windows, which the tour does not keep unless you give --columns "
              + String.join(",", roles)
              + ", and --speed for distances");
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
    Windows windows = Windows.open(sheet.size(), Objective.COST);
    double[] service = new double[sheet.size()];
    for (int row = 0; row < sheet.size(); row++) {
      readWindow(row, windows);
      service[row] = service(row);
    }
    double depart = depart();
    boolean minutes =
        Boolean.TRUE.equals(clock)
            || (problem.costs() instanceof Points points && points.metric().spherical());
    if (serviceHasUnits && !minutes) {
      throw sheet.error(
          "the service times have units, but the windows are plain numbers; write those as 09:30");
    }
    notation.report(reading);
    reading.tell(
        "time windows from " + Columns.list(sheet, columns.values().stream().sorted().toList()));
    Places places = problem.places();
    if (!places.rows().isEmpty() && !sheet.header().isEmpty()) {
      places = new Places(places.names(), places.display(), sheet.header(), sheet.rows());
    }
    return problem
        .withPlaces(places.withTimeUnit(minutes ? Places.CLOCK : ""))
        .withWindows(depart, service, windows, pace(problem, minutes));
  }

  private void readWindow(int row, Windows windows) {
    Integer both = columns.get("window");
    String[] ends = {cell(row, "earliest"), cell(row, "latest")};
    if (both != null && !cell(row, "window").isEmpty()) {
      ends = cell(row, "window").replaceAll("[\\[\\]()]", "").split("[-–—,]| to ", -1);
      if (ends.length != 2) {
        throw sheet.error(
            row,
            "in column "
                + sheet.title(both)
                + ", "
                + Text.quote(cell(row, "window"))
                + " is not one window, such as 09:00-12:00");
      }
    }
    if (!ends[0].isBlank()) {
      windows.earliest()[row] =
          moment(ends[0].strip(), row, columns.getOrDefault("earliest", both));
    }
    if (!ends[1].isBlank()) {
      windows.latest()[row] = moment(ends[1].strip(), row, columns.getOrDefault("latest", both));
    }
    if (windows.earliest()[row] > windows.latest()[row]) {
      throw sheet.error(
          row, "this window closes before it opens; after midnight, write 25:00 for 01:00");
    }
  }

  private double moment(String cell, int row, @Nullable Integer column) {
    double time = Moments.clock(cell);
    boolean isClock = !Double.isNaN(time);
    if (!isClock && !Cells.isNumber(cell)) {
      throw sheet.error(
          row, Text.quote(cell) + " is no time; write 09:30 or a number, or leave the cell empty");
    }
    if (clock != null && clock != isClock) {
      throw sheet.error(
          row, "the windows mix times of day and plain numbers, such as " + Text.quote(cell));
    }
    clock = isClock;
    return isClock ? time : notation.read(cell, row, Objects.requireNonNull(column));
  }

  private double service(int row) {
    String cell = cell(row, "service");
    double minutes = Moments.duration(cell);
    serviceHasUnits |= !Double.isNaN(minutes);
    double time =
        cell.isEmpty()
            ? 0
            : Double.isNaN(minutes)
                ? notation.read(cell, row, Objects.requireNonNull(columns.get("service")))
                : minutes;
    if (time < 0) {
      throw sheet.error(row, "the service time is negative");
    }
    return time;
  }

  private double depart() {
    String typed = reading.depart();
    if (typed == null) {
      return 0;
    }
    clock = clock == null ? !Double.isNaN(Moments.clock(typed)) : clock;
    double time = clock ? Moments.clock(typed) : Decimals.parse(typed);
    if (!Decimals.usable(time)) {
      throw new InputException(
          "--depart takes "
              + (clock ? "a time of day" : "a number")
              + ", as the windows have, not "
              + Text.quote(typed));
    }
    return time;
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
