package atoll.internal.formats.table;

import static atoll.internal.formats.table.Moments.DAY;

import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.text.Reading;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts times of day in their order where windows run across midnight. A shift from 22:00 to 06:00
 * ends at 30:00, and meets a window from 01:00 to 03:00 at 25:00.
 */
final class Midnight {
  /** Across midnight, a longer window may have its ends swapped. */
  private static final double LONG = 12 * 60;

  /** One that is longer still is taken for a mistake. */
  private static final double TOO_LONG = 18 * 60;

  private static final String REMEDY = "write dates, or 25:00 for 01:00 on the next day";

  private final Sheet sheet;
  private final Reading reading;
  private final double[] earliest;
  private final double[] latest;
  private final Set<String> said = new HashSet<>();

  Midnight(Sheet sheet, Windows windows, Reading reading) {
    this.sheet = sheet;
    this.reading = reading;
    earliest = windows.earliest();
    latest = windows.latest();
  }

  /** Lets a row's window close on the next day, if it would otherwise close before it opens. */
  void unwrap(int row) {
    double length = latest[row] + DAY - earliest[row];
    if (latest[row] == 0) {
      latest[row] = DAY;
    } else if (latest[row] < earliest[row] && length > 0 && length <= TOO_LONG) {
      latest[row] += DAY;
      if (said.add("across")) {
        reading.tell("windows across midnight");
      }
      if (length > LONG && latest[row] % DAY > 0) {
        guessOnce(
            "the window on line " + sheet.line(row) + " is read as closing on the next day",
            "its ends are swapped",
            "mend it; 30:00 for 06:00 confirms it");
      }
    }
  }

  /**
   * Moves each window to the day on which the shift meets it.
   *
   * @param depart when the user wants to leave, or NaN
   * @return that moment, on the day on which it falls in the shift
   */
  double arrange(double depart) {
    int shift = shift();
    boolean bounded = Double.isFinite(latest[shift]);
    double leave =
        depart < earliest[shift] && bounded && depart + DAY <= latest[shift]
            ? depart + DAY
            : depart;
    double from = Math.max(Math.max(0, earliest[shift]), Double.isNaN(leave) ? 0 : leave);
    double to = bounded ? latest[shift] : from + LONG;
    boolean sure = bounded && shift == 0 && rows().noneMatch(row -> length(row) > length(shift));
    for (int row = 0; row < earliest.length && to - from < DAY; row++) {
      double move = row == shift ? 0 : move(row, from, to, bounded);
      earliest[row] += move;
      latest[row] += move;
      if (move != 0 && !sure) {
        guessOnce(
            "the window on line "
                + sheet.line(row)
                + " is read as falling on the "
                + (move > 0 ? "next day" : "day before"),
            "it does not",
            REMEDY);
      }
    }
    return leave;
  }

  /** The row whose window is the shift: the first, unless that misses some other on every day. */
  private int shift() {
    boolean fits =
        rows()
            .allMatch(
                row ->
                    IntStream.of(-1, 0, 1)
                        .anyMatch(day -> meets(row, day * DAY, earliest[0], latest[0])));
    return fits
        ? 0
        : rows()
            .filter(row -> latest[row] > DAY && length(row) > length(0))
            .boxed()
            .max(Comparator.comparingDouble(this::length))
            .orElse(0);
  }

  private double move(int row, double from, double to, boolean bounded) {
    if (length(row) == 0 && earliest[row] != latest[row]) {
      // The window is open at one end, so the other is moved into the shift.
      double end = Double.isFinite(latest[row]) ? latest[row] : bounded ? earliest[row] : from;
      return end < from && end + DAY <= to ? DAY : 0;
    }
    int[] days =
        IntStream.of(0, 1, -1)
            .filter(day -> day >= 0 || (earliest[row] < DAY && latest[row] > DAY))
            .filter(day -> meets(row, day * DAY, from, to))
            .toArray();
    boolean covers = earliest[row] <= from && latest[row] >= to;
    if (days.length > 1 && bounded && !covers) {
      guessOnce(
          "the shift meets the window on line "
              + sheet.line(row)
              + " twice, and only the time that is written counts",
          "the other is meant",
          REMEDY);
    }
    return days.length == 0 ? 0 : days[0] * DAY;
  }

  private boolean meets(int row, double move, double from, double to) {
    return move == 0
        ? earliest[row] <= to && latest[row] >= from
        : earliest[row] + move < to && latest[row] + move > from;
  }

  /** The length of a row's window, or 0 if that is open at an end. */
  private double length(int row) {
    return Double.isFinite(latest[row] - earliest[row]) ? latest[row] - earliest[row] : 0;
  }

  private void guessOnce(String taken, String rival, String remedy) {
    if (said.add(rival)) {
      reading.guess(taken, rival, remedy);
    }
  }

  private IntStream rows() {
    return IntStream.range(0, earliest.length);
  }
}
