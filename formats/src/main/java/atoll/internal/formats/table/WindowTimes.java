package atoll.internal.formats.table;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the ends of a table's windows, and the departure, into moments. They may be times of day,
 * dates or plain numbers, and all of them together say how each is meant.
 */
final class WindowTimes {
  /** One end of a row's window, as it is written. */
  record End(String cell, int row, int column, boolean closes) {}

  /** Numbers of days or seconds beyond this many minutes count from a calendar's start. */
  private static final double CALENDAR = 10_000 * Moments.DAY;

  private final Sheet sheet;
  private final Reading reading;
  private final List<End> ends;
  private final Windows windows;
  private final @Nullable String typedDepart;
  private TimeScale scale = TimeScale.CLOCK;
  private double depart = Double.NaN;

  WindowTimes(Sheet sheet, List<End> ends, Reading reading) {
    this.sheet = sheet;
    this.ends = ends;
    this.reading = reading;
    windows = Windows.open(sheet.size(), Objective.COST);
    typedDepart = reading.depart();
  }

  static boolean isTime(String cell) {
    return Cells.isNumber(cell) || !Double.isNaN(Moments.clock(cell)) || Dates.isDate(cell);
  }

  /**
   * Reads the windows.
   *
   * @param usual what plain numbers are unless something says otherwise
   * @param stated the unit that the table states for its costs or its service, if any
   */
  Windows read(Notation notation, TimeScale usual, @Nullable TimeScale stated) {
    boolean numbers =
        ends.isEmpty()
            ? typedDepart == null || Cells.isNumber(typedDepart)
            : Cells.isNumber(ends.get(0).cell);
    for (End end : ends) {
      if (!isTime(end.cell)) {
        throw sheet.error(
            end.row,
            Text.quote(end.cell)
                + " is no time; write 09:30, 2026-05-08 09:30 or a number, or leave the cell empty");
      }
      if (Cells.isNumber(end.cell) != numbers) {
        throw sheet.error(
            end.row,
            "the windows mix times of day and plain numbers, such as " + Text.quote(end.cell));
      }
    }
    List<String> dates =
        Stream.concat(ends.stream().map(End::cell), Stream.ofNullable(typedDepart))
            .filter(cell -> !numbers && Dates.isDate(cell))
            .toList();
    if (numbers) {
      readNumbers(notation, usual, stated);
    } else if (dates.isEmpty()) {
      ends.forEach(end -> set(end, Moments.clock(end.cell)));
      readDepart(typedDepart == null ? 0 : Moments.clock(typedDepart), "a time of day");
      crossMidnight();
    } else {
      readDates(new Dates(dates, reading));
    }
    for (int row = 0; row < sheet.size(); row++) {
      if (windows.earliest()[row] > windows.latest()[row]) {
        throw sheet.error(
            row, "this window closes before it opens; after midnight, write 25:00 for 01:00");
      }
    }
    return windows;
  }

  /** How the windows were written. Unless that is plain, they are now in minutes. */
  TimeScale scale() {
    return scale;
  }

  double depart() {
    return Double.isNaN(depart) ? 0 : depart;
  }

  private void readDates(Dates dates) {
    String[] dateOfRow = new String[sheet.size()];
    ends.stream()
        .filter(end -> Dates.isDate(end.cell))
        .forEach(end -> dateOfRow[end.row] = end.cell);
    boolean allDated = true;
    Midnight midnight = new Midnight(sheet, windows, reading);
    for (End end : ends) {
      String date = dateOfRow[end.row];
      allDated &= date != null;
      if (Dates.isDate(end.cell)) {
        set(end, dates.moment(end.cell, end.closes));
      } else if (date != null || dates.areOneDay()) {
        set(end, (date == null ? 0 : dates.midnight(date)) + Moments.clock(end.cell));
        if (end.closes) {
          midnight.unwrap(end.row);
        }
      } else {
        throw sheet.error(
            end.row, Text.quote(end.cell) + " needs a date, since the others have several");
      }
    }
    if (typedDepart != null) {
      double day = Double.isFinite(windows.earliest()[0]) ? windows.earliest()[0] : 0;
      double time = Moments.DAY * Math.floor(day / Moments.DAY) + Moments.clock(typedDepart);
      boolean afterMidnight =
          time < day
              && Double.isFinite(windows.latest()[0])
              && time + Moments.DAY <= windows.latest()[0]
              && windows.latest()[0] - day < Moments.DAY;
      readDepart(
          Dates.isDate(typedDepart)
              ? dates.moment(typedDepart, false)
              : time + (afterMidnight ? Moments.DAY : 0),
          "a time of day or a date");
    }
    if (!allDated) {
      depart = midnight.arrange(depart);
    }
  }

  private void readNumbers(Notation notation, TimeScale usual, @Nullable TimeScale stated) {
    double[] numbers =
        ends.stream().mapToDouble(end -> notation.read(end.cell, end.row, end.column)).toArray();
    scale = new ScaleGuess(sheet, ends, numbers, reading).choose(usual, stated);
    // Among 0800 and 1700, 0030 and 30 are half past midnight.
    boolean digits = scale == TimeScale.CLOCK && Arrays.stream(numbers).anyMatch(n -> n >= 100);
    double first = Arrays.stream(numbers).map(scale::toMinutes).min().orElse(0);
    double origin =
        scale != TimeScale.PLAIN && scale != TimeScale.MINUTES && first > CALENDAR
            ? Moments.DAY * Math.floor(first / Moments.DAY)
            : 0;
    for (int at = 0; at < numbers.length; at++) {
      End end = ends.get(at);
      double time = digits && numbers[at] < 60 ? numbers[at] : scale.toMinutes(numbers[at]);
      if (Double.isNaN(time)) {
        throw sheet.error(end.row, Text.quote(end.cell) + " is no time of day");
      }
      set(end, time - origin);
    }
    if (typedDepart != null) {
      double number = Decimals.parse(typedDepart);
      readDepart(
          Double.isNaN(number) && scale != TimeScale.PLAIN
              ? Moments.clock(typedDepart)
              : digits && number < 60 ? number : scale.toMinutes(number) - origin,
          "a number");
    }
    if (origin == 0 && List.of(TimeScale.CLOCK, TimeScale.HOURS, TimeScale.DAYS).contains(scale)) {
      crossMidnight();
    }
    if (scale != usual) {
      reading.tell("windows as " + (scale == TimeScale.CLOCK ? "clock times" : scale.describe()));
    }
  }

  private void crossMidnight() {
    Midnight midnight = new Midnight(sheet, windows, reading);
    for (int row = 0; row < sheet.size(); row++) {
      midnight.unwrap(row);
    }
    depart = midnight.arrange(depart);
  }

  private void readDepart(double time, String form) {
    if (typedDepart != null && !Decimals.usable(time)) {
      throw new InputException(
          "--depart takes " + form + ", as the windows have, not " + Text.quote(typedDepart));
    }
    depart = typedDepart == null ? Double.NaN : time;
  }

  private void set(End end, double time) {
    (end.closes ? windows.latest() : windows.earliest())[end.row] = time;
  }
}
