package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.formats.write.Numerals;
import atoll.internal.worker.protocol.ProblemCodec;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that decides what an experiment's runs do. Runs belong together only if it is the
 * same.
 *
 * @param format the version of the whole folder's layout
 * @param configurations the settings by configuration, then by instance, then by key
 */
public record Manifest(
    int format,
    List<Long> seeds,
    List<Input> instances,
    Map<String, Map<String, Map<String, String>>> configurations) {
  static final int FORMAT = 1;

  /** An instance, known by its content. */
  record Input(String name, String source, int places, String fingerprint) {}

  public static Manifest of(Experiment experiment) {
    List<Input> instances =
        experiment.instances().stream()
            .map(
                subject ->
                    new Input(
                        subject.name(),
                        subject.source(),
                        subject.problem().size(),
                        ProblemCodec.fingerprint(subject.problem())))
            .toList();
    Map<String, Map<String, Map<String, String>>> configurations = new LinkedHashMap<>();
    for (Configuration configuration : experiment.configurations()) {
      Map<String, Map<String, String>> byInstance = new LinkedHashMap<>();
      for (int i = 0; i < instances.size(); i++) {
        byInstance.put(instances.get(i).name(), configuration.spelled(i));
      }
      configurations.put(configuration.name(), byInstance);
    }
    return new Manifest(FORMAT, experiment.seeds(), instances, configurations);
  }

  /**
   * Every setting but the seed as a user would write it, with the defaults of the algorithm's own.
   */
  static Map<String, String> spelled(SolverSettings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("algorithm", settings.algorithm().name());
    if (settings.islands() > 0) {
      values.put("islands", Integer.toString(settings.islands()));
    }
    values.put("threads", Integer.toString(settings.threads()));
    values.put("mode", settings.mode().name().toLowerCase(Locale.ROOT));
    values.put("topology", settings.topology().label());
    StopRules stop = settings.stop();
    Optional.ofNullable(stop.time()).ifPresent(time -> values.put("time", spelled(time)));
    Optional.ofNullable(stop.epochs()).ifPresent(epochs -> values.put("epochs", epochs.toString()));
    Optional.ofNullable(stop.work()).ifPresent(work -> values.put("work", work.toString()));
    Optional.ofNullable(stop.target())
        .ifPresent(target -> values.put("target", Numerals.plain(target)));
    Optional.ofNullable(stop.stall()).ifPresent(stall -> values.put("stall", spelled(stall)));
    if (settings.simulation() != null) {
      values.putAll(settings.simulation().spelled());
    }
    Map<String, String> parameters = new TreeMap<>(settings.parameters().values());
    settings
        .algorithm()
        .parameters()
        .forEach(parameter -> parameters.putIfAbsent(parameter.key(), parameter.fallback()));
    values.putAll(parameters);
    return values;
  }

  private static String spelled(Duration duration) {
    return Numerals.plain((double) duration.toNanos() / 1e9) + "s";
  }

  /**
   * The first way in which this differs from an earlier one, in words. More seeds, instances and
   * configurations are no change, and nor is their order.
   */
  Optional<String> changeFrom(Manifest earlier) {
    return dropped("instance", earlier.instanceNames(), instanceNames())
        .or(() -> dropped("configuration", earlier.configurationNames(), configurationNames()))
        .or(() -> changedInput(earlier))
        .or(() -> changedSetting(earlier))
        .or(() -> droppedSeed(earlier));
  }

  /**
   * This one with what an earlier one has in its order, and the rest after it: runs are stored by
   * position.
   */
  Manifest after(Manifest earlier) {
    Map<String, Map<String, Map<String, String>>> ordered =
        new LinkedHashMap<>(earlier.configurations);
    ordered.putAll(configurations);
    List<String> names =
        Stream.concat(earlier.instanceNames().stream(), instanceNames().stream())
            .distinct()
            .toList();
    return new Manifest(
        format,
        seeds,
        instances.stream()
            .sorted(Comparator.comparingInt(input -> names.indexOf(input.name())))
            .toList(),
        ordered);
  }

  List<String> instanceNames() {
    return instances.stream().map(Input::name).toList();
  }

  List<String> configurationNames() {
    return List.copyOf(configurations.keySet());
  }

  private static Optional<String> dropped(String kind, List<String> then, List<String> now) {
    return then.stream()
        .filter(name -> !now.contains(name))
        .findFirst()
        .map(name -> "the " + kind + " " + Words.quoted(name) + " is no longer there");
  }

  private Optional<String> changedInput(Manifest earlier) {
    return earlier.instances.stream()
        .filter(
            then ->
                !then.fingerprint()
                    .equals(instances.get(instanceNames().indexOf(then.name())).fingerprint()))
        .findFirst()
        .map(then -> "the content of " + then.name() + " has changed");
  }

  private Optional<String> changedSetting(Manifest earlier) {
    Map<String, String> defaults = new HashMap<>();
    Algorithms.all()
        .forEach(
            algorithm ->
                algorithm
                    .parameters()
                    .forEach(parameter -> defaults.put(parameter.key(), parameter.fallback())));
    for (String configuration : earlier.configurationNames()) {
      for (String instance : earlier.instanceNames()) {
        Map<String, String> then = earlier.settings(configuration, instance);
        Map<String, String> now = settings(configuration, instance);
        Set<String> keys = new LinkedHashSet<>(then.keySet());
        keys.addAll(now.keySet());
        for (String key : keys) {
          // A parameter that a later release brought is no change while it has its default.
          boolean brought =
              !then.containsKey(key) && Objects.equals(now.get(key), defaults.get(key));
          if (!brought && !Objects.equals(then.get(key), now.get(key))) {
            return change(
                key + " of " + Words.quoted(configuration) + " on " + instance + " was",
                then.getOrDefault(key, "unset"),
                now.getOrDefault(key, "unset"));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> droppedSeed(Manifest earlier) {
    Set<Long> kept = Set.copyOf(seeds);
    return earlier.seeds.stream()
        .filter(seed -> !kept.contains(seed))
        .findFirst()
        .map(seed -> "seed " + seed + " is no longer among the seeds");
  }

  private Map<String, String> settings(String configuration, String instance) {
    return configurations.getOrDefault(configuration, Map.of()).getOrDefault(instance, Map.of());
  }

  private static Optional<String> change(String what, Object then, Object now) {
    return then.equals(now) ? Optional.empty() : Optional.of(what + " " + then + ", now " + now);
  }
}
