package atoll.internal.coordinator.settings;

import atoll.internal.engine.support.InputException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads durations as people write them: 90s, 1.5m, 1h30m, 500ms. A bare number is seconds. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\s*(\\d*\\.?\\d+(?:e[-+]?\\d+)?)\\s*([a-z]*)");
  private static final double MOST_SECONDS = 3650 * 86_400.0;

  private Durations() {}

  /** A duration above zero, or an {@link InputException} that names the setting. */
  public static Duration parse(String name, String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(plain);
    double seconds = 0;
    for (int at = 0; at < plain.length(); at = part.end()) {
      if (!part.region(at, plain.length()).lookingAt()) {
        seconds = Double.NaN;
        break;
      }
      boolean bare = part.group(2).isEmpty() && part.group().length() == plain.length();
      seconds += Double.parseDouble(part.group(1)) * (bare ? 1 : secondsIn(part.group(2)));
    }
    if (seconds >= 1e-9 && seconds <= MOST_SECONDS) {
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }
    throw new InputException(
        name
            + " must be a duration above zero and up to ten years, such as 500ms, 90s, 5m or 1h30m, not '"
            + text
            + "'");
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms", "milli", "millis", "millisecond", "milliseconds" -> 1e-3;
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> Double.NaN;
    };
  }
}
