package atoll.internal.formats.tsplib;

import atoll.internal.formats.text.Cursor;
import java.util.Locale;

/**
 * A line of the specification part.
 *
 * @param key in upper case; empty if the line starts with no word
 * @param offset where the line's first token starts
 */
record Keyword(String key, String value, int offset) {
  /** Takes the line at the cursor. After a section's keyword, the cursor is at its data. */
  static Keyword take(Cursor cursor) {
    int offset = cursor.position();
    String key = cursor.word().toUpperCase(Locale.ROOT);
    while (cursor.peek() == ' '
        || cursor.peek() == '\t'
        || cursor.peek() == ':'
        || cursor.peek() == '=') {
      cursor.moveTo(cursor.position() + 1);
    }
    return new Keyword(key, key.endsWith("_SECTION") ? "" : cursor.restOfLine().trim(), offset);
  }

  boolean section() {
    return key.endsWith("_SECTION");
  }

  /** The value's first word in upper case, since real files add remarks after it. */
  String choice() {
    int end = 0;
    while (end < value.length()
        && value.charAt(end) > ' '
        && ",;(#".indexOf(value.charAt(end)) < 0) {
      end++;
    }
    return value.substring(0, end).toUpperCase(Locale.ROOT);
  }
}
