package atoll.internal.engine.island;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The algorithm settings that the user gave, by {@link Parameter#key()}; the rest have their
 * defaults.
 */
public record Settings(Map<String, String> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public <T> T get(Parameter<T> parameter) {
    return parameter.parse(values.getOrDefault(parameter.key(), parameter.fallback()));
  }

  /** Whether the user gave it. */
  public boolean has(Parameter<?> parameter) {
    return values.containsKey(parameter.key());
  }

  /** The value that the user gave, or else this one in place of the default. */
  public <T> T getOr(Parameter<T> parameter, T otherwise) {
    return has(parameter) ? get(parameter) : otherwise;
  }

  public Settings with(String key, Object value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(key, value.toString());
    return new Settings(changed);
  }
}
