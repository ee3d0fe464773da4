package atoll.internal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A whole input, decoded.
 *
 * @param origin what messages call it
 * @param bytes UTF-8 without a byte-order mark
 * @param encoding what it was saved in, unless that is ASCII or UTF-8
 * @param ascii whether every byte is below 128
 * @param cells whether it was made from a sheet of a workbook, with a line for each row and tabs
 *     between the cells
 */
public record Text(
    String origin, byte[] bytes, @Nullable String encoding, boolean ascii, boolean cells) {
  private static final int LONGEST_QUOTE = 40;

  public Text(String origin, byte[] bytes, @Nullable String encoding, boolean ascii) {
    this(origin, bytes, encoding, ascii, false);
  }

  public InputException error(String cause) {
    return new InputException(origin + ": " + cause);
  }

  public InputException errorOnLine(long line, String cause) {
    return InputException.at(origin, line, cause);
  }

  /** An error on the line that holds a byte offset. */
  public InputException errorAt(int offset, String cause) {
    return errorOnLine(lineAt(offset), cause);
  }

  /** The 1-based line of a byte offset. Lines end with LF, CR LF or CR. */
  public int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < Math.min(offset, bytes.length - 1); i++) {
      if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
        line++;
      }
    }
    return line;
  }

  /** Whether the text opens as JSON does. A list with a bracketed point on each line does not. */
  public boolean json() {
    Cursor cursor = new Cursor(this);
    cursor.nextToken();
    int first = cursor.peek();
    if (first != '[' && first != '/') {
      return first == '{';
    }
    cursor.moveTo(cursor.position() + 1);
    cursor.nextToken();
    return (first == '[' ? "[{\"" : "/*").indexOf(cursor.peek()) >= 0;
  }

  public String slice(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** The same lines with typographic spaces, minus signs and full-width forms made ASCII. */
  public Text plain() {
    return ascii
        ? this
        : new Text(origin, plain(slice(0, bytes.length)).getBytes(UTF_8), encoding, false);
  }

  /** A string with typographic spaces, minus signs and full-width forms made ASCII. */
  public static String plain(String typed) {
    char[] chars = typed.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < 0x80) {
        continue;
      }
      if (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
        chars[i] = ' ';
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        chars[i] = '-';
      } else if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      }
    }
    return new String(chars);
  }

  /** The user's text for a message: in quotes, short, and without control characters. */
  public static String quote(String typed) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(typed.length(), LONGEST_QUOTE); i++) {
      shown.append(Character.isISOControl(typed.charAt(i)) ? ' ' : typed.charAt(i));
    }
    return shown.append(typed.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }
}
