package atoll.internal.formats.table;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads nested lists of numbers as programs print them: NumPy's arrays, and Python's lists of
 * tuples. Each innermost list is a row.
 */
final class PrintedArray {
  private static final int SNIFFED = 4096;
  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*(?:\\w+\\s*=\\s*)?(?:[\\w.]*(?:array|matrix|tensor)\\()?[\\[({]\\s*[\\[({]\\s*[-+.\\di]");

  /** What makes the start of a list of lists no JSON. */
  private static final Pattern NOT_JSON =
      Pattern.compile(
          "^\\s*[^\\[\\s]|^\\s*\\[\\s*[({]|^[^\"]*?(?:[\\d.]\\s+[-.\\d]|\\d\\.[^\\d]|\\binf)");

  private PrintedArray() {}

  static boolean recognises(Text text) {
    String start = text.slice(0, Math.min(SNIFFED, text.bytes().length));
    return OPENING.matcher(start).lookingAt() && NOT_JSON.matcher(start).find();
  }

  static Table read(Text text) {
    Table table = new Table(text, Separator.BRACKETS);
    byte[] bytes = text.bytes();
    List<String> row = new ArrayList<>();
    boolean inRow = false;
    int depth = 0;
    int line = 1;
    int rowLine = 1;
    for (int at = 0, token = 0; at < bytes.length; at++) {
      boolean opens = "[({".indexOf(bytes[at]) >= 0;
      boolean closes = "])}".indexOf(bytes[at]) >= 0;
      if (!opens && !closes && bytes[at] != ',' && !Cursor.blank(bytes[at])) {
        continue;
      }
      String value = text.slice(token, at);
      token = at + 1;
      if (value.equals("...")) {
        throw text.errorOnLine(
            line,
            "the array was printed with \"...\" in place of most of its values; save it whole, as numpy.savetxt does");
      } else if (!value.isEmpty() && inRow) {
        row.add(value);
      } else if (Cells.isNumber(value)) {
        throw text.errorOnLine(line, Text.quote(value) + " stands outside the rows");
      }
      if (opens && row.stream().anyMatch(Cells::isNumber)) {
        throw text.errorOnLine(line, "a row opens inside another");
      } else if (closes && inRow) {
        table.add(row, rowLine);
      }
      if (opens || closes) {
        row.clear();
        inRow = opens;
        rowLine = line;
        depth += opens ? 1 : -1;
      }
      line +=
          bytes[at] == '\n'
                  || (bytes[at] == '\r' && (token == bytes.length || bytes[token] != '\n'))
              ? 1
              : 0;
    }
    if (depth != 0) {
      throw text.errorOnLine(line, "the brackets do not match; the array may be cut short");
    }
    return table;
  }
}
