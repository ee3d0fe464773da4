package atoll.internal.formats.table;

import atoll.internal.formats.text.Text;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day, as minutes since midnight, and durations, as minutes. */
final class Moments {
  static final double DAY = 24 * 60;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,3})(?:(?:[:h]|\\.(?=\\d\\d ?[ap]))(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)? ?(?:([ap])\\.?m\\.?)?");

  private Moments() {}

  /** NaN unless the cell is like 09:30, 9:30:00, 9h30 or 9 pm. The hours may pass 24. */
  static double clock(String cell) {
    Matcher parts = CLOCK.matcher(Text.plain(cell).strip());
    if (!parts.matches() || (parts.group(2) == null && parts.group(4) == null)) {
      return Double.NaN;
    }
    int hours = Integer.parseInt(parts.group(1));
    int minutes = Integer.parseInt(Objects.toString(parts.group(2), "0"));
    double seconds = Double.parseDouble(Objects.toString(parts.group(3), "0"));
    if (minutes > 59 || seconds >= 60 || (parts.group(4) != null && (hours < 1 || hours > 12))) {
      return Double.NaN;
    }
    if (parts.group(4) != null) {
      hours = hours % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    return 60 * hours + minutes + seconds / 60.0;
  }

  /** NaN unless the cell is like 0:15, which is hours and minutes, or has a unit of time. */
  static double duration(String cell) {
    Quantity quantity = Quantity.parse(cell);
    return cell.contains(":") ? clock(cell) : quantity == null ? Double.NaN : quantity.in("min");
  }
}
