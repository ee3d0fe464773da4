package atoll.internal.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Parses decimal numbers from bytes to the nearest double, without allocating for usual ones. */
public final class Decimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Below this, one more digit still fits a long. */
  private static final long ROOM = 900_000_000_000_000_000L;

  private Decimals() {}

  /** The value of a number with a decimal point, or NaN if the text is no such number. */
  public static double parse(String typed) {
    byte[] bytes = typed.getBytes(ISO_8859_1);
    return parse(bytes, 0, bytes.length, '.');
  }

  /**
   * The value of a whole token with {@code mark} before its fraction, or NaN if it is no number.
   */
  public static double parse(byte[] bytes, int from, int to, char mark) {
    int at = from;
    boolean negative = at < to && bytes[at] == '-';
    if (negative || (at < to && bytes[at] == '+')) {
      at++;
    }
    long digits = 0;
    int count = 0;
    int whole = -1;
    boolean fits = true;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        fits &= digits < ROOM;
        digits = digits * 10 + digit;
        count++;
      } else if (bytes[at] == mark && whole < 0) {
        whole = count;
      } else {
        break;
      }
    }
    double exponent = at == to ? 0 : exponent(bytes, at, to);
    if (count == 0 || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    exponent -= whole < 0 ? 0 : count - whole;
    double value =
        fits && Math.abs(exponent) < TENS.length ? scale(digits, (int) exponent) : Double.NaN;
    if (Double.isNaN(value)) {
      return Double.parseDouble(new String(bytes, from, to - from, ISO_8859_1).replace(mark, '.'));
    }
    return negative ? -value : value;
  }

  /** Whether a value may be a coordinate or a cost. */
  public static boolean usable(double value) {
    return Math.abs(value) <= Limits.MAGNITUDE;
  }

  /** Why a value that is not {@link #usable} is refused, given what the user typed. */
  public static String complaint(String typed, double value) {
    return Text.quote(typed)
        + (Double.isNaN(value) ? " is not a number" : " is too large; the limit is 1e15");
  }

  /** The value of a suffix such as {@code e-3}, or NaN. */
  private static double exponent(byte[] bytes, int from, int to) {
    if ((bytes[from] | 0x20) != 'e' || from + 1 == to) {
      return Double.NaN;
    }
    boolean negative = bytes[from + 1] == '-';
    int first = negative || bytes[from + 1] == '+' ? from + 2 : from + 1;
    double value = first == to ? Double.NaN : 0;
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : Double.NaN;
    }
    return negative ? -value : value;
  }

  /** The nearest double to digits × 10^exponent, or NaN where only long arithmetic can tell. */
  private static double scale(long digits, int exponent) {
    double high = (double) digits;
    double ten = TENS[Math.abs(exponent)];
    if (digits <= 1L << 53) {
      // Both operands are exact, so the one operation rounds correctly.
      return exponent < 0 ? high / ten : high * ten;
    }
    if (exponent > 0) {
      return Double.NaN;
    }
    // The true value is quotient + rest, with rest known to 2^-52 of itself. If both ends of a
    // wider interval round alike, so does everything between them.
    double quotient = high / ten;
    double rest = (Math.fma(-quotient, ten, high) + (double) (digits - (long) high)) / ten;
    double value = quotient + rest * (1 - 0x1p-48);
    return value == quotient + rest * (1 + 0x1p-48) ? value : Double.NaN;
  }
}
