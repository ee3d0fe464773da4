package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Units;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cost with its unit, as in {@code 40 km}, {@code 1 h 5 min} or {@code 1:05:00}.
 *
 * @param amount in the unit
 * @param unit the last one written; "" for {@code 1:05}, which may be minutes or seconds
 */
record Quantity(double amount, String unit) {
  private static final int LONGEST = 40;
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
  private static final Pattern PART = Pattern.compile("\\G\\s*(\\d[\\d.,]*)\\s*([a-z]+)\\.?");

  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "km", 1000.0, "mi", 1609.344, "ft", 0.3048);
  private static final Map<String, Double> SECONDS =
      Map.of("s", 1.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

  /** Null for any other cell, and for a number such as 1,234 that has two readings. */
  static @Nullable Quantity parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || !Character.isDigit(cell.charAt(0))) {
      return null;
    }
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      double minor = 60 * Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2));
      return clock.group(3) == null
          ? new Quantity(minor, "")
          : new Quantity(60 * minor + Double.parseDouble(clock.group(3)), "s");
    }
    String plain = Names.key(Cells.clean(cell));
    Quantity total = null;
    int end = 0;
    for (Matcher part = PART.matcher(plain); part.find(); end = part.end()) {
      String unit = Units.of(part.group(2));
      // After hours, "m" is minutes.
      Quantity next =
          new Quantity(
              number(part.group(1)),
              total != null && unit.equals("m") && total.unit.equals("h") ? "min" : unit);
      if (unit.isEmpty()) {
        return null;
      }
      total = total == null ? next : new Quantity(total.in(next.unit) + next.amount, next.unit);
    }
    return total == null || end < plain.length() || Double.isNaN(total.amount) ? null : total;
  }

  /** The amount in another unit; NaN if that measures something else. */
  double in(String other) {
    if (other.equals(unit)) {
      return amount;
    }
    Map<String, Double> sizes = METRES.containsKey(unit) ? METRES : SECONDS;
    return amount * sizes.getOrDefault(unit, Double.NaN) / sizes.getOrDefault(other, Double.NaN);
  }

  private static double number(String typed) {
    double point = Cells.withPoint(typed);
    double comma = Cells.withComma(typed);
    return Double.isNaN(point)
        ? comma
        : typed.contains(",") && !Double.isNaN(comma) ? Double.NaN : point;
  }
}
