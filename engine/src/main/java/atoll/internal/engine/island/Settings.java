package atoll.internal.engine.island;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm settings that the user gave, by {@link Parameter#key()}; the rest have their
 * defaults.
 *
 * @param rule the policy that {@code migration.policy} names, if it was given as an object
 * @param recorded whether the run's history is wanted. Like the rule, no checkpoint holds this.
 */
public record Settings(Map<String, String> values, @Nullable MigrationRule rule, boolean recorded) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public Settings(Map<String, String> values) {
    this(values, null, false);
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
    return withValues(changed);
  }

  public Settings withValues(Map<String, String> others) {
    return new Settings(others, rule, recorded);
  }

  public Settings recording() {
    return new Settings(values, rule, true);
  }

  /** Whether reports must have a {@link Survey}. */
  public boolean surveyed() {
    return recorded || MigrationSettings.hasPolicy(this);
  }
}
