package atoll.internal.formats.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** CSV in which no cell is a formula to a spreadsheet. */
public final class Spreadsheet {
  /** Includes the full-width forms, which some spreadsheets accept. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private static final String NUMBER = "[-+]?+[.,]?+\\d[\\d.,]*+(?:[eE][-+]?+\\d++)?+";

  /** A number, or a few of them, as when both coordinates share a cell. */
  private static final Pattern NUMBERS =
      Pattern.compile(NUMBER + "(?:[ ;]++" + NUMBER + "|(?<=,)" + NUMBER + "){0,3}");

  private Spreadsheet() {}

  /** A UTF-8 writer, which the caller flushes. It quotes what other locales take as separators. */
  public static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(
            new QuoteStrategy() {
              @Override
              public boolean quoteValue(int line, int field, String value) {
                return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
              }
            })
        .build(out);
  }

  /** A user's cell, behind an apostrophe if it begins like a formula and is not a signed number. */
  public static String inert(String cell) {
    String text = cell.strip();
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula && !NUMBERS.matcher(text).matches() ? "'" + cell : cell;
  }
}
