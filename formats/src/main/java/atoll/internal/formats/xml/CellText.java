package atoll.internal.formats.xml;

import atoll.internal.formats.text.Names;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook's cells as they stand between tabs. Times and dates are saved as numbers of
 * days, and only their format tells them from other numbers.
 */
final class CellText {
  private static final int DAY = 86_400;

  /** Day 0 for every date from March 1900 on, as spreadsheets count a 29 February in that year. */
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
  private static final double LAST_DATE = 2_958_466;

  /** No duration has more days, and no date that is meant has fewer. */
  private static final double FIRST_DATE = 10_000;

  /** Literal text, padding, and a locale, colour or condition, but not an elapsed time as [h]. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|am/pm|a/p|general|(?<=s|s])[.,]0+");

  private static final Pattern MOMENT = Pattern.compile("[^0#?@]*[ymdhs][^0#?@]*");
  private static final Pattern TIME = Pattern.compile(".*(?:[hs]|\\[m).*");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final LocalDate epoch;

  CellText(boolean from1904) {
    epoch = from1904 ? EPOCH_1904 : EPOCH;
  }

  String of(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    String format = format(cell);
    boolean moment = !format.isEmpty() && MOMENT.matcher(format).matches();
    if (cell.getValue() instanceof BigDecimal saved) {
      double number = saved.doubleValue();
      if (moment && number >= 0 && number < LAST_DATE) {
        return moment(number, TIME.matcher(format).matches());
      }
      // The shortest digits that give the same number, as the spreadsheet shows it.
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "#NUM!";
    }
    double days = moment && cell.getValue() instanceof String iso ? days(iso) : Double.NaN;
    if (days >= 0 && days < LAST_DATE) {
      return moment(days, TIME.matcher(format).matches());
    }
    // A formula that was saved with no value must not pass for an empty cell.
    boolean unevaluated = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    String text =
        unevaluated
            ? "=" + cell.getFormula()
            : Names.tidy(
                cell.getType() == CellType.ERROR
                    ? String.valueOf(cell.getRawValue())
                    : unescaped(cell.getText()));
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** The codes of a cell's format for positive numbers, in lower case. */
  private static String format(Cell cell) {
    String format = cell.getDataFormatString();
    if (format == null) {
      // These are East Asian dates and times, whose codes no file states.
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "";
    }
    return DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").split(";", 2)[0];
  }

  private String moment(double days, boolean showsTime) {
    long seconds = Math.round(days * DAY);
    boolean dated = days >= FIRST_DATE || (days >= 1 && !showsTime);
    long rest = dated ? seconds % DAY : seconds;
    String time =
        String.format(Locale.ROOT, "%d:%02d:%02d", rest / 3600, rest / 60 % 60, rest % 60);
    return dated ? epoch.plusDays(seconds / DAY) + (showsTime || rest > 0 ? " " + time : "") : time;
  }

  /** The days of a date, time or duration as a strict workbook saves it, or NaN. */
  private double days(String iso) {
    String text = iso.replaceFirst("(\\.\\d{9})\\d+", "$1").replaceFirst("^T|Z$", "");
    try {
      Duration since =
          text.startsWith("P")
              ? Duration.parse(text)
              : text.contains("-")
                  ? Duration.between(
                      epoch.atStartOfDay(),
                      LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"))
                  : Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text));
      return since.toMillis() / (1000.0 * DAY);
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  /** Characters that XML cannot hold are saved as in _x000D_. */
  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
