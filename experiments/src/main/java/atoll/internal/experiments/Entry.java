package atoll.internal.experiments;

import atoll.internal.coordinator.settings.Durations;
import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.engine.support.InputException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A value of an experiment file, whose errors name the file, the line and the key. */
record Entry(Path file, String key, ConfigValue value) {
  InputException error(String cause) {
    return new InputException(where() + ": " + cause);
  }

  private String where() {
    return SettingsFile.where(value.origin(), file.toString());
  }

  /** Does some work on behalf of this value, putting the value's place before any error. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(where() + ": " + e.getMessage(), e);
    }
  }

  boolean isList() {
    return value instanceof ConfigList;
  }

  boolean isEmptyList() {
    return value instanceof ConfigList list && list.isEmpty();
  }

  /** Another text in this value's place. */
  Entry with(String text) {
    return new Entry(file, key, ConfigValueFactory.fromAnyRef(text).withOrigin(value.origin()));
  }

  boolean isObject() {
    return value instanceof ConfigObject;
  }

  /** A single value as it was written, so that 33.50 keeps its zero. */
  String text() {
    if (isList() || isObject() || value.valueType() == ConfigValueType.NULL) {
      throw error(key + " takes a single value");
    }
    return value.atKey("value").getString("value");
  }

  long whole() {
    try {
      return new BigDecimal(text()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw error(key + " must be a whole number, not '" + text() + "'");
    }
  }

  boolean isOn() {
    return switch (text()) {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> throw error(key + " must be true or false, not '" + text() + "'");
    };
  }

  Duration duration() {
    String text = text();
    return blame(() -> Durations.parse(key, text));
  }

  Reference reference() {
    try {
      return Reference.parse(text());
    } catch (NumberFormatException e) {
      throw error(key + " must be a length, not '" + text() + "'");
    }
  }

  /** A path, relative to the experiment file. */
  Path path() {
    try {
      return file.resolveSibling(text());
    } catch (InvalidPathException e) {
      throw error(key + " must be a path, not '" + text() + "'");
    }
  }

  /** A list's values, or else this one. */
  List<Entry> items() {
    if (!(value instanceof ConfigList list)) {
      return List.of(this);
    }
    if (list.isEmpty()) {
      throw error(key + " is an empty list");
    }
    return list.stream().map(item -> new Entry(file, key, item)).toList();
  }

  /** An object's members in the order of their lines, in a map that the caller may change. */
  Map<String, Entry> members() {
    if (!(value instanceof ConfigObject object)) {
      throw error(key + " must be an object, as in " + key + " { ... }");
    }
    Map<String, Entry> members = new LinkedHashMap<>();
    object.entrySet().stream()
        .map(member -> new Entry(file, member.getKey(), member.getValue()))
        .sorted(
            Comparator.comparingInt((Entry entry) -> entry.value.origin().lineNumber())
                .thenComparing(Entry::key))
        .forEach(entry -> members.put(entry.key, entry));
    return members;
  }
}
