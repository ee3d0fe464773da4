package atoll.internal.formats.text;

import atoll.internal.engine.support.InputException;

/** A position in a text, which moves forward by tokens and lines. Semicolons count as spaces. */
public final class Cursor {
  private final Text text;
  private final byte[] bytes;
  private int at;
  private int tokenStart;
  private boolean commasSeparate;

  public Cursor(Text text) {
    this.text = text;
    this.bytes = text.bytes();
  }

  /** Whether a byte is a space or a control character. */
  public static boolean blank(byte b) {
    return b >= 0 && b <= ' ';
  }

  public Text text() {
    return text;
  }

  public int position() {
    return at;
  }

  public void moveTo(int position) {
    at = position;
  }

  public int remaining() {
    return bytes.length - at;
  }

  /** Makes every comma a separator; otherwise only one before a space is. */
  public void separateAtCommas(boolean separate) {
    commasSeparate = separate;
  }

  /** The next byte, or -1 at the end. */
  public int peek() {
    return at < bytes.length ? bytes[at] & 0xff : -1;
  }

  /** Moves to the next token, past comments that start with #, and says whether there is one. */
  public boolean nextToken() {
    while (!nextTokenOnLine()) {
      if (at == bytes.length) {
        return false;
      }
      at++;
    }
    return true;
  }

  /** Moves to the next token or to the line's end, and says whether it is a token. */
  public boolean nextTokenOnLine() {
    while (at < bytes.length && !lineEnd(bytes[at]) && separator(at)) {
      at++;
    }
    if (peek() == '#') {
      skipLine();
    }
    return at < bytes.length && !lineEnd(bytes[at]);
  }

  /** Whether the token here begins as a number does. */
  public boolean atNumber() {
    int next = peek();
    return (next >= '0' && next <= '9') || next == '-' || next == '+' || next == '.';
  }

  /** Takes the token here and gives its value, or NaN if it is no number with a decimal point. */
  public double number() {
    int end = at;
    // Digits, signs and points lie above the comma, so most bytes need two comparisons.
    while (end < bytes.length && ((bytes[end] > ',' && bytes[end] != ';') || !separator(end))) {
      end++;
    }
    tokenStart = at;
    at = end;
    return Decimals.parse(bytes, tokenStart, end, '.');
  }

  /** The token that {@link #number} last took. */
  public String token() {
    return text.slice(tokenStart, at);
  }

  /** The same token's value when read with a decimal comma. */
  public double numberWithComma() {
    return Decimals.parse(bytes, tokenStart, at, ',');
  }

  /** Takes the ASCII letters and underscores here, if any. */
  public String word() {
    int start = at;
    while (at < bytes.length
        && (bytes[at] == '_' || ((bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z'))) {
      at++;
    }
    return text.slice(start, at);
  }

  /** Takes the rest of the line, without its end. */
  public String restOfLine() {
    int start = at;
    skipLine();
    return text.slice(start, at);
  }

  /** Takes the rest of the line, and moves to the start of the next. */
  public String nextLine() {
    String line = restOfLine();
    at += peek() == '\r' ? 1 : 0;
    at += peek() == '\n' ? 1 : 0;
    return line;
  }

  public void skipLine() {
    while (at < bytes.length && !lineEnd(bytes[at])) {
      at++;
    }
  }

  /** An error on the current line. */
  public InputException error(String cause) {
    return text.errorAt(at, cause);
  }

  private static boolean lineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private boolean separator(int index) {
    byte b = bytes[index];
    return blank(b)
        || b == ';'
        || (b == ',' && (commasSeparate || index + 1 == bytes.length || blank(bytes[index + 1])));
  }
}
