package atoll.internal.formats.tsplib;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Text;

/** Takes the numbers of a data section, which may have decimal commas or commas between them. */
final class SectionNumbers {
  private final Cursor cursor;
  private boolean surelyDecimalCommas;
  private int firstComma = -1;
  private String firstCommaToken = "";

  /**
   * Starts at the section's first line, where a token with several commas makes them separators.
   */
  SectionNumbers(Cursor cursor) {
    this.cursor = cursor;
    cursor.separateAtCommas(false);
    if (cursor.nextToken()) {
      int start = cursor.position();
      cursor.number();
      String first = cursor.token();
      cursor.separateAtCommas(first.indexOf(',') != first.lastIndexOf(','));
      cursor.moveTo(start);
    }
  }

  /** Takes the token at the cursor; NaN if it is no number. */
  double any() {
    double value = cursor.number();
    return Double.isNaN(value) ? withComma() : value;
  }

  /** Takes the token at the cursor, which must be a usable number. */
  double take() {
    return usable(any());
  }

  /** The value just taken, if it is usable. */
  double usable(double value) {
    if (!Decimals.usable(value)) {
      throw cursor.error(Decimals.complaint(cursor.token(), value));
    }
    return value;
  }

  /** Takes the token at the cursor, which must be a whole number. */
  int node() {
    double value = cursor.number();
    if (value != (int) value) {
      throw cursor.error(Text.quote(cursor.token()) + " is not a node number");
    }
    return (int) value;
  }

  /** Refuses a section in which every comma could as well mark thousands. */
  void finish() {
    if (firstComma >= 0 && !surelyDecimalCommas) {
      throw cursor
          .text()
          .errorAt(
              firstComma,
              "the comma in "
                  + Text.quote(firstCommaToken)
                  + " could mark decimals or thousands; write a decimal point, or leave the comma out");
    }
  }

  private double withComma() {
    double value = cursor.numberWithComma();
    if (!Double.isNaN(value) && !surelyDecimalCommas) {
      String token = cursor.token();
      surelyDecimalCommas = !token.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
      if (firstComma < 0) {
        firstComma = cursor.position();
        firstCommaToken = token;
      }
    }
    return value;
  }
}
