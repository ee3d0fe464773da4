package atoll.internal.formats.table;

import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what one cell could mean, before the rest of its table is known. */
final class Cells {
  /** No number or pair is longer, which bounds the work of every pattern. */
  private static final int LONGEST = 100;

  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[\u00a0\u202f\u2009'’](?=\\d{3}(?!\\d))");
  private static final Pattern GROUP_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern GROUP_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
  private static final Pattern AROUND_PAIR =
      Pattern.compile("(?i)^(point|c)?\\s*[(\\[{]\\s*|\\s*[)\\]}]$");

  /** A point in WKT, whose altitude and measure are no part of its place. */
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:srid=\\d+;)?(?:multi)?point ?(?:z|m|zm)? ?\\(\\(? ?([^ (),]+) ([^ (),]+)(?: [^ (),]+){0,2} ?\\)?\\)");

  private static final List<Pattern> INSIDE_PAIR =
      List.of(
          Pattern.compile("\\s*;\\s*"),
          Pattern.compile("\\s*,\\s+"),
          Pattern.compile("\\s*,"),
          Pattern.compile("(?<=[NS])\\s+"),
          Pattern.compile("\\s+"));

  private Cells() {}

  /**
   * A cell without typography, spaces between thousands, or the bracket that opens or closes its
   * row.
   */
  static String clean(String cell) {
    if (cell.length() > LONGEST || bare(cell)) {
      return cell;
    }
    String plain = Text.plain(GROUP_SPACE.matcher(cell).replaceAll("")).strip();
    boolean opens = plain.startsWith("(") || plain.startsWith("[");
    boolean closes = plain.endsWith(")") || plain.endsWith("]");
    return opens == closes
        ? plain
        : plain.substring(opens ? 1 : 0, plain.length() - (closes ? 1 : 0)).strip();
  }

  /** A clean cell's value as in 1,234.5, or NaN. */
  static double withPoint(String clean) {
    if (clean.indexOf(',') < 0) {
      return Decimals.parse(clean);
    }
    return matches(GROUP_COMMAS, clean) ? Decimals.parse(clean.replace(",", "")) : Double.NaN;
  }

  /** A clean cell's value as in 1.234,5, or NaN. */
  static double withComma(String clean) {
    if (clean.indexOf('.') < 0) {
      return clean.startsWith(",") || clean.endsWith(",")
          ? Double.NaN
          : Decimals.parse(clean.replace(',', '.'));
    }
    return matches(GROUP_POINTS, clean)
        ? Decimals.parse(clean.replace(".", "").replace(',', '.'))
        : Double.NaN;
  }

  /** A likely value, or NaN; good for judging a table's layout, but not for reading it. */
  static double guess(String cell) {
    String clean = clean(cell);
    double value = withPoint(clean);
    return Double.isNaN(value) ? withComma(clean) : value;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(guess(cell));
  }

  /** Whether a cell is a number or an angle such as 51°30'N. */
  static boolean isCoordinate(String cell) {
    return isNumber(cell) || !Double.isNaN(Degrees.parse(cell));
  }

  /** The two coordinates of a cell such as {@code (3, 4)} or {@code POINT (3 4)}, or none. */
  static List<String> pair(String cell) {
    if (cell.length() <= LONGEST) {
      Matcher point = WKT.matcher(cell);
      if (point.matches() && isNumber(point.group(1)) && isNumber(point.group(2))) {
        return List.of(point.group(1), point.group(2));
      }
      String inner = AROUND_PAIR.matcher(Text.plain(cell).strip()).replaceAll("");
      for (Pattern separator : INSIDE_PAIR) {
        String[] parts = separator.split(inner, -1);
        if (parts.length == 2 && isCoordinate(parts[0]) && isCoordinate(parts[1])) {
          return List.of(parts);
        }
      }
    }
    return List.of();
  }

  /** How many numbers some cells hold. */
  static int count(List<String> cells) {
    return cells.stream().mapToInt(cell -> isCoordinate(cell) ? 1 : pair(cell).size()).sum();
  }

  /** Whether cells count up by one from 0 or 1. */
  static boolean countUp(List<String> cells) {
    double first = cells.isEmpty() ? Double.NaN : guess(cells.get(0));
    for (int i = 1; i < cells.size(); i++) {
      if (guess(cells.get(i)) != first + i) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  private static boolean matches(Pattern pattern, String cell) {
    return cell.length() <= LONGEST && pattern.matcher(cell).matches();
  }

  /** Whether a cell has only digits, signs, marks and exponents, as nearly all numbers do. */
  private static boolean bare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c < '+' || c > '9') && c != 'e' && c != 'E') {
        return false;
      }
    }
    return true;
  }
}
