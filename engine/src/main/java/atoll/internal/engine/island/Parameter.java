package atoll.internal.engine.island;

import atoll.internal.engine.support.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * One setting of an algorithm.
 *
 * @param key the algorithm's name, a dot and the setting's name, as in {@code lk.depth}
 * @param fallback the default, as a user would write it
 * @param domain the valid values, for programs
 * @param expected what a valid value is, as in "a whole number from 1 to 5"
 * @param parser throws {@link IllegalArgumentException} or {@link ArithmeticException} on a bad
 *     value
 */
public record Parameter<T>(
    String key,
    String fallback,
    String help,
    ValueDomain domain,
    String expected,
    Function<String, T> parser) {
  /**
   * A type and its range.
   *
   * @param type integer, real, boolean, choice, formula or text
   * @param least NaN unless it is a number, like {@code most}
   * @param words those of a choice
   */
  public record ValueDomain(String type, double least, double most, List<String> words) {
    public ValueDomain(String type) {
      this(type, Double.NaN, Double.NaN, List.of());
    }
  }

  public static Parameter<String> text(String key, String fallback, String help) {
    return new Parameter<>(key, fallback, help, new ValueDomain("text"), "any text", text -> text);
  }

  public static Parameter<Integer> whole(
      String key, int fallback, int least, int most, String help) {
    return new Parameter<>(
        key,
        Integer.toString(fallback),
        help,
        new ValueDomain("integer", least, most, List.of()),
        "a whole number from " + least + " to " + most,
        text -> within(new BigDecimal(text).intValueExact(), least, most));
  }

  public static Parameter<Double> real(
      String key, double fallback, double least, double most, String help) {
    return new Parameter<>(
        key,
        plain(fallback),
        help,
        new ValueDomain("real", least, most, List.of()),
        "a number from " + plain(least) + " to " + plain(most),
        text -> within(new BigDecimal(text).doubleValue(), least, most));
  }

  public static Parameter<Boolean> flag(String key, boolean fallback, String help) {
    return new Parameter<>(
        key,
        Boolean.toString(fallback),
        help,
        new ValueDomain("boolean"),
        "true or false",
        text ->
            List.of("true", "on", "yes")
                .contains(oneOf(text, List.of("true", "on", "yes", "false", "off", "no"))));
  }

  /** One of several words; the first is the default. */
  public static Parameter<String> choice(String key, List<String> words, String help) {
    return new Parameter<>(
        key,
        words.get(0),
        help,
        new ValueDomain("choice", Double.NaN, Double.NaN, words),
        "one of " + String.join(", ", words),
        text -> oneOf(text, words));
  }

  /** The value that a text stands for, or an {@link InputException} that says what is expected. */
  public T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(key + " must be " + expected + ", not '" + text + "'", e);
    }
  }

  private static <N extends Comparable<N>> N within(N value, N least, N most) {
    if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
      throw new IllegalArgumentException("out of range");
    }
    return value;
  }

  private static String oneOf(String text, List<String> words) {
    return words.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
