package atoll.internal.formats.table;

import atoll.internal.formats.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads angles as maps print them: 51.5°, 51.5 N, or 51°30'26"N. */
final class Degrees {
  private static final int LONGEST = 48;
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+NSEW]?) *"
              + NUMBER
              + " *(?:([°º]) *(?:"
              + NUMBER
              + " *['′’] *(?:"
              + NUMBER
              + " *(?:[\"″”]|'') *)?)?)?([NSEW]?)");

  private Degrees() {}

  /** Signed degrees, or NaN. A label such as "12 N" or "E5" is no angle. */
  static double parse(String cell) {
    Matcher angle = ANGLE.matcher(cell.length() > LONGEST ? "" : Text.plain(cell).strip());
    if (!angle.matches()) {
      return Double.NaN;
    }
    String before = angle.group(1);
    String after = angle.group(6);
    boolean marked = angle.group(3) != null || (!after.isEmpty() && angle.group(2).contains("."));
    double minutes = angle.group(4) == null ? 0 : value(angle.group(4));
    double seconds = angle.group(5) == null ? 0 : value(angle.group(5));
    if (!marked || (!before.isEmpty() && !after.isEmpty()) || minutes >= 60 || seconds > 60) {
      return Double.NaN;
    }
    double degrees = value(angle.group(2)) + minutes / 60 + seconds / 3600;
    String side = before + after;
    return side.equals("-") || side.equals("S") || side.equals("W") ? -degrees : degrees;
  }

  private static double value(String number) {
    return Double.parseDouble(number.replace(',', '.'));
  }
}
