package atoll.internal.coordinator.service;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Puts a checkpoint's settings in the place of those that were asked for. */
final class ResumedSettings {
  private ResumedSettings() {}

  /** The settings of the resumed run. Each value that the user gave in vain draws a warning. */
  static SolverSettings of(Checkpoint saved, SolverSettings asked, Consumer<String> warnings) {
    Algorithm algorithm =
        asked.algorithm().name().equals(saved.algorithm())
            ? asked.algorithm()
            : Algorithms.named(saved.algorithm());
    SolverSettings resumed =
        new SolverSettings(
            algorithm,
            asked.parameters().withValues(saved.parameters().values()),
            asked.islands() > 0 ? asked.islands() : saved.islands().size(),
            asked.threads(),
            saved.seed(),
            saved.mode(),
            saved.topology(),
            asked.stop(),
            asked.simulation(),
            asked.given());
    Map<String, String> kept = values(resumed);
    values(asked)
        .forEach(
            (key, value) -> {
              if (asked.given().contains(key) && !same(algorithm, key, value, kept)) {
                warnings.accept(
                    key
                        + " "
                        + value
                        + " is not used, as the run is resumed with "
                        + (kept.containsKey(key)
                            ? "the checkpoint's " + key + " " + kept.get(key)
                            : algorithm.name() + ", which has no such setting"));
              }
            });
    return resumed;
  }

  /** All that a checkpoint fixes, as a user would write it. */
  private static Map<String, String> values(SolverSettings settings) {
    Map<String, String> values = new TreeMap<>(settings.parameters().values());
    for (Parameter<?> parameter : settings.algorithm().parameters()) {
      values.putIfAbsent(parameter.key(), parameter.fallback());
    }
    values.put("algorithm", settings.algorithm().name());
    values.put("seed", Long.toString(settings.seed()));
    values.put("mode", settings.mode().name().toLowerCase(Locale.ROOT));
    values.put("topology", settings.topology().label());
    return values;
  }

  private static boolean same(
      Algorithm algorithm, String key, String value, Map<String, String> kept) {
    String other = kept.get(key);
    return other != null
        && (other.equals(value)
            || algorithm.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .anyMatch(parameter -> parameter.parse(value).equals(parameter.parse(other))));
  }
}
