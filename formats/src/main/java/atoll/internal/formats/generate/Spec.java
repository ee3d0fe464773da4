package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.Locale;

/** The fields of a generator's spec. Field 0 is the generator's name. */
final class Spec {
  private static final long DEFAULT_SEED = 1;

  /** Apart from the streams of a search that happens to have the same seed. */
  private static final long STREAM = -1000;

  private final String text;
  private final String[] fields;
  private final String[] names;

  /** Splits a spec, which must have the fields of a form such as {@code uniform:N[:SEED]}. */
  Spec(String text, String form) {
    this.text = text;
    fields = text.split(":", -1);
    names = form.replace("[", "").replace("]", "").split(":", -1);
    int required = form.endsWith("]") ? names.length - 1 : names.length;
    if (fields.length < required || fields.length > names.length) {
      throw new InputException(text + ": expected " + form);
    }
  }

  String text() {
    return text;
  }

  Problem problem(Costs costs) {
    return Problem.of(text, costs);
  }

  String field(int field) {
    return fields[field];
  }

  /** Whether an optional last field is there, which must then be the word of the form. */
  boolean hasWord(int field) {
    if (field < fields.length && !fields[field].equalsIgnoreCase(names[field])) {
      throw new InputException(
          text + ": expected " + names[0] + " or " + names[0] + ":" + names[field]);
    }
    return field < fields.length;
  }

  int whole(int field, int most) {
    String digits = fields[field].replace("_", "");
    int value = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
    if (value < 1 || value > most) {
      throw wrong(field, String.format(Locale.ROOT, "a whole number from 1 to %,d", most));
    }
    return value;
  }

  double real(int field, int most) {
    boolean number = fields[field].matches("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    if (!number || Double.parseDouble(fields[field]) > most) {
      throw wrong(field, String.format(Locale.ROOT, "a number from 0 to %,d", most));
    }
    return Double.parseDouble(fields[field]);
  }

  /** A generator for the seed in an optional last field. */
  Rng rng(int field) {
    try {
      return Rng.stream(
          field < fields.length ? Long.parseLong(fields[field]) : DEFAULT_SEED, STREAM);
    } catch (NumberFormatException e) {
      throw wrong(field, "a whole number of at most 64 bits");
    }
  }

  private InputException wrong(int field, String expected) {
    return new InputException(
        text + ": " + names[field] + " must be " + expected + ", not '" + fields[field] + "'");
  }
}
