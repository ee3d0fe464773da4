package atoll.internal.experiments;

import atoll.internal.formats.write.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Numbers and names as sentences and tables spell them. */
public final class Words {
  private static final int LISTED = 4;

  private Words() {}

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * A number to so many significant digits, though whole digits all stay; a dash if it is unknown.
   */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits));
    return (rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String gap(double percent) {
    return Double.isFinite(percent) ? String.format(Locale.ROOT, "%.3f%%", percent) : "-";
  }

  static String duration(double seconds) {
    if (seconds < 120) {
      return number(seconds, 2) + " s";
    }
    return seconds < 7200 ? number(seconds / 60, 2) + " min" : number(seconds / 3600, 2) + " h";
  }

  /** A moment that the user named, unrounded. */
  static String moment(Duration moment) {
    return Numerals.plain((double) moment.toNanos() / 1e9) + " s";
  }

  public static String quoted(String name) {
    return "\"" + name + "\"";
  }

  /** Quoted names, as in {@code "a", "b" and "c"}; a long list ends in a count. */
  static String names(List<String> names) {
    List<String> quoted = names.stream().map(Words::quoted).toList();
    if (quoted.size() < 2) {
      return String.join("", quoted);
    }
    int before = Math.min(LISTED, quoted.size()) - 1;
    String last =
        quoted.size() > LISTED ? (quoted.size() - before) + " others" : quoted.get(before);
    return String.join(", ", quoted.subList(0, before)) + " and " + last;
  }

  /** The text with no character that a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** A text as one word of a command that the user may paste. */
  static String shellWord(String text) {
    return text.matches("[\\w./][\\w./:-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
