package atoll.internal.formats.table;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.text.Units;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** What plain numbers mean as times; {@code --columns times=} spells it in lower case. */
enum TimeScale {
  /** The unit of the travel times, whatever that is. */
  PLAIN("", 1),
  /** Times of day without their colon, such as 0830, 830 and 8.30. */
  CLOCK("", 1),
  SECONDS("s", 1 / 60.0),
  MINUTES("min", 1),
  HOURS("h", 60),
  DAYS("d", Moments.DAY);

  /** A shift may run until noon of the next day. */
  private static final double LAST_HOUR = 36;

  /** Spreadsheets count dates in days, and these are the years from 1982 to 2091. */
  private static final double FIRST_DATE = 30_000;

  private static final double LAST_DATE = 70_000;

  private final String unit;
  private final double minutes;

  TimeScale(String unit, double minutes) {
    this.unit = unit;
    this.minutes = minutes;
  }

  static TimeScale named(String typed) {
    return Arrays.stream(values())
        .filter(scale -> scale.name().equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--columns times= takes clock, seconds, minutes, hours, days or plain, not "
                        + Text.quote(typed)));
  }

  /** The unit that ends a title such as "Service (s)", if any. */
  static @Nullable TimeScale ofTitle(String title) {
    List<String> words = Role.allWords(title);
    String last = words.isEmpty() || title.length() == 1 ? "" : words.get(words.size() - 1);
    return ofUnit(Units.of(last));
  }

  static @Nullable TimeScale ofUnit(String unit) {
    return Arrays.stream(values())
        .filter(scale -> !unit.isEmpty() && scale.unit.equals(unit))
        .findFirst()
        .orElse(null);
  }

  /** What the windows' numbers look like, or null if they could be anything. */
  static @Nullable TimeScale suggestedBy(double[] numbers) {
    double[] set = Arrays.stream(numbers).filter(number -> number != 0).sorted().toArray();
    if (set.length == 0 || set[0] < 0) {
      return null;
    }
    double last = set[set.length - 1];
    if (!all(set, number -> number % 1 == 0)
        && (last < 2 || (set[0] > FIRST_DATE && last < LAST_DATE))) {
      return DAYS;
    }
    if (last <= LAST_HOUR) {
      return all(set, number -> CLOCK.toMinutes(number) % 15 == 0)
              && !all(set, number -> number % 1 == 0)
          ? CLOCK
          : HOURS;
    }
    if (set[0] >= 100 && last <= 100 * LAST_HOUR && all(set, n -> CLOCK.toMinutes(n) % 5 == 0)) {
      return CLOCK;
    }
    return last > 2 * Moments.DAY ? SECONDS : null;
  }

  /** Whether numbers are far likelier in this scale, which they suggest, than as minutes. */
  boolean outweighsMinutes(double[] numbers) {
    return this != SECONDS
        && (this != CLOCK
            || all(numbers, number -> number < 100)
            || (all(numbers, n -> n == 0 || (n >= 500 && toMinutes(n) % 15 == 0))
                && !all(numbers, number -> number % 15 == 0)));
  }

  /** A number in minutes; NaN if it is no time of day. */
  double toMinutes(double number) {
    if (this != CLOCK) {
      // Thirds of an hour or a day are saved in a few digits, so they go to the nearest second.
      return minutes > 1 ? Math.rint(number * minutes * 60) / 60 : number * minutes;
    }
    double digits = number <= LAST_HOUR ? Math.rint(number * 1e6) / 1e4 : number;
    return digits >= 0 && digits % 1 == 0 && digits % 100 < 60
        ? 60 * Math.floor(digits / 100) + digits % 100
        : Double.NaN;
  }

  String describe() {
    return switch (this) {
      case PLAIN -> "plain numbers in the unit of the travel times";
      case CLOCK -> "clock times, as 0830 or 8.30 is 08:30";
      default -> Reading.spelling(this);
    };
  }

  String option() {
    return "--columns times=" + Reading.spelling(this);
  }

  private static boolean all(double[] numbers, DoublePredicate test) {
    return Arrays.stream(numbers).allMatch(test);
  }
}
