package atoll.internal.formats.text;

import atoll.internal.engine.problem.Places;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes times in the unit that a problem's input had. */
public final class TimeText {
  private TimeText() {}

  /** A moment for people to read: 09:30, with seconds if it has any; or else a number. */
  public static String moment(Places places, double time) {
    if (!places.timeUnit().equals(Places.CLOCK) || time < 0) {
      return plain(time);
    }
    long seconds = Math.round(60 * time);
    return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
  }

  /** A duration for people to read, with its unit. */
  public static String duration(Places places, double time) {
    return (plain(
                places.timeUnit().equals(Places.CLOCK) && time >= 0.1
                    ? Math.rint(10 * time) / 10
                    : time)
            + " "
            + places.timeUnit())
        .strip();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(Math.abs(value) < 1e-3 ? 8 : 4, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
