package atoll.internal.formats.table;

import static atoll.internal.formats.table.TimeScale.CLOCK;
import static atoll.internal.formats.table.TimeScale.DAYS;
import static atoll.internal.formats.table.TimeScale.HOURS;
import static atoll.internal.formats.table.TimeScale.LAST_HOUR;
import static atoll.internal.formats.table.TimeScale.PLAIN;
import static atoll.internal.formats.table.TimeScale.SECONDS;

import atoll.internal.formats.table.WindowTimes.End;
import atoll.internal.formats.text.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Decides what windows of plain numbers mean, and warns where they could mean something else. */
final class ScaleGuess {
  /** Spreadsheets count dates in days, and these are the years from 1982 to 2091. */
  private static final double FIRST_DATE = 30_000;

  private static final double LAST_DATE = 70_000;

  private final Sheet sheet;
  private final List<End> ends;
  private final Reading reading;

  /** The numbers in rising order, without 0, which is the same in every scale. */
  private final double[] numbers;

  ScaleGuess(Sheet sheet, List<End> ends, double[] values, Reading reading) {
    this.sheet = sheet;
    this.ends = ends;
    this.reading = reading;
    numbers = Arrays.stream(values).filter(value -> value != 0).sorted().toArray();
  }

  /** Takes what {@link WindowTimes#read} does. */
  TimeScale choose(TimeScale usual, @Nullable TimeScale stated) {
    String asked = reading.windows().times();
    if (asked != null) {
      TimeScale named = TimeScale.named(asked);
      return named == PLAIN ? usual : named;
    }
    if (ends.stream().allMatch(end -> end.cell().matches("[0-3]\\d[0-5]\\d"))
        && ends.stream().anyMatch(end -> end.cell().startsWith("0"))) {
      reading.evident();
      return usual == PLAIN ? guess(CLOCK, PLAIN) : CLOCK;
    }
    TimeScale suggested = suggested();
    if (usual == PLAIN) {
      // Small numbers are common in a table's own unit, so only a stated one makes them doubtful.
      return suggested != null
              && suggested != stated
              && isLikely(suggested)
              && (stated != null || (suggested == CLOCK && numbers[0] > LAST_HOUR))
          ? guess(PLAIN, suggested)
          : PLAIN;
    }
    TimeScale titled = titled();
    // "Opening hours" names no unit, so that word counts only where the numbers agree with it.
    if (titled != PLAIN && (titled != HOURS || suggested == HOURS)) {
      return titled;
    }
    if (suggested == null) {
      return usual;
    }
    return isLikely(suggested) ? guess(suggested, usual) : guess(usual, suggested);
  }

  /** The unit that ends the title of every column, or else plain. */
  private TimeScale titled() {
    List<TimeScale> units =
        ends.stream()
            .map(End::column)
            .distinct()
            .map(
                column ->
                    Objects.requireNonNullElse(TimeScale.ofTitle(sheet.heading(column)), PLAIN))
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : PLAIN;
  }

  /** What the numbers look like, or null if they could be anything. */
  private @Nullable TimeScale suggested() {
    if (numbers.length == 0 || numbers[0] < 0) {
      return null;
    }
    double last = numbers[numbers.length - 1];
    boolean whole = all(number -> number % 1 == 0);
    if (!whole && (last < 2 || (numbers[0] > FIRST_DATE && last < LAST_DATE))) {
      return DAYS;
    }
    if (last <= LAST_HOUR) {
      return !whole && areClockTimes(15) ? CLOCK : HOURS;
    }
    if (numbers[0] >= 100 && last <= 100 * LAST_HOUR && areClockTimes(5)) {
      return CLOCK;
    }
    return last > 2 * Moments.DAY ? SECONDS : null;
  }

  /** Whether the numbers are far likelier in the scale that they suggest than as minutes. */
  private boolean isLikely(TimeScale suggested) {
    return switch (suggested) {
      case DAYS -> true;
      case HOURS -> all(number -> number <= 24);
      case CLOCK ->
          numbers[0] <= LAST_HOUR
              || (numbers[0] >= 500 && areClockTimes(15) && !all(number -> number % 15 == 0));
      default -> false;
    };
  }

  private boolean areClockTimes(int everySoManyMinutes) {
    return all(number -> CLOCK.toMinutes(number) % everySoManyMinutes == 0);
  }

  private boolean all(DoublePredicate test) {
    return Arrays.stream(numbers).allMatch(test);
  }

  private TimeScale guess(TimeScale taken, TimeScale rival) {
    reading.guess(
        "the windows are read as " + taken.describe(),
        "they are " + rival.describe(),
        "add " + rival.option() + "; " + taken.option() + " confirms it");
    return taken;
  }
}
