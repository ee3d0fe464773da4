package atoll.internal.formats.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;

/** Numbers as every output spells them: whole ones without a point, and none with an exponent. */
public final class Numerals {
  private static final double EXACT_WHOLE = 0x1p53;

  private Numerals() {}

  /** For a table's cell, which is empty where there is no finite value. */
  public static String cell(double value) {
    return Double.isFinite(value) ? plain(value) : "";
  }

  /** The shortest decimal that reads back as the same finite value. */
  public static String plain(double value) {
    if (value == (double) (long) value && Math.abs(value) <= EXACT_WHOLE) {
      return Long.toString((long) value);
    }
    String shortest = NumberOutput.toString(value, true);
    return shortest.indexOf('E') < 0
        ? shortest
        : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
  }

  /** Writes a JSON value: null for a number that is not finite. */
  public static void write(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(plain(value));
    } else {
      json.writeNull();
    }
  }

  /** Writes a JSON field, as {@link #write(JsonGenerator, double)} does its value. */
  public static void write(JsonGenerator json, String field, double value) throws IOException {
    json.writeFieldName(field);
    write(json, value);
  }
}
