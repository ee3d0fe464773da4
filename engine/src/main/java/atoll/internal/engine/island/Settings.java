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

  public Settings with(String key, Object value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(key, value.toString());
    return new Settings(changed);
  }
}
