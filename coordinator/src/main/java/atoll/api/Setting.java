package atoll.api;

import atoll.internal.engine.island.Parameter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A parameter of your own {@link Algorithm} or {@link MigrationPolicy}, with its type and range.
 * Atoll refuses a bad value before any search, and lists the parameter in {@code atoll algorithms}.
 *
 * <p>Your code gets a valid value as text that {@code Integer.parseInt}, {@code Double.parseDouble}
 * or {@code Boolean.parseBoolean} reads, or as one of a choice's words.
 */
public final class Setting {
  private final String name;
  private final Function<String, Parameter<?>> withKey;

  private Setting(String name, Function<String, Parameter<?>> withKey) {
    this.name = name;
    this.withKey = withKey;
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Setting whole(String name, int usual, int least, int most, String help) {
    return new Setting(name, key -> Parameter.whole(key, usual, least, most, help));
  }

  /** A finite number from {@code least} to {@code most}. */
  public static Setting real(String name, double usual, double least, double most, String help) {
    if (!DoubleStream.of(usual, least, most).allMatch(Double::isFinite)) {
      throw new InvalidInputException("the default and the range of " + name + " must be finite");
    }
    return new Setting(name, key -> Parameter.real(key, usual, least, most, help));
  }

  /** True or false. */
  public static Setting flag(String name, boolean usual, String help) {
    return new Setting(name, key -> Parameter.flag(key, usual, help));
  }

  /** One of some words, of which the first is the default. */
  public static Setting choice(String name, List<String> words, String help) {
    if (words.isEmpty()) {
      throw new InvalidInputException(name + " needs a word to choose");
    }
    List<String> kept = List.copyOf(words);
    return new Setting(name, key -> Parameter.choice(key, kept, help));
  }

  static Setting text(String name, String usual) {
    return new Setting(name, key -> Parameter.text(key, usual, ""));
  }

  String name() {
    return name;
  }

  Parameter<?> of(String owner) {
    return withKey.apply(owner + "." + name);
  }
}
