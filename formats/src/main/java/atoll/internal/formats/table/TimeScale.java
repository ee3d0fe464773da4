package atoll.internal.formats.table;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.text.Units;
import java.util.Arrays;
import java.util.List;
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
  static final double LAST_HOUR = 36;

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
}
