package atoll.internal.coordinator.settings;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.InputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks keyed values and turns them into {@link SolverSettings}. Without a value, the algorithm is
 * auto, the threads are this machine's cores, the seed is drawn, the topology is star, and the mode
 * is lockstep with {@code epochs} or {@code work} and async otherwise.
 */
public final class SettingsReader {
  /** The keys that belong to no algorithm. */
  public static final List<String> KEYS =
      List.of(
          "algorithm",
          "islands",
          "threads",
          "seed",
          "time",
          "epochs",
          "work",
          "target",
          "stall",
          "mode",
          "topology",
          "simulate",
          "latency",
          "bandwidth");

  public static final int MOST_ISLANDS = 65_536;
  public static final int MOST_THREADS = 4096;

  private final Config config;
  private final String origin;
  private final Map<String, String> parameters = new TreeMap<>();
  private final Set<String> given = new HashSet<>();
  private Algorithm algorithm;
  private int islands;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = ThreadLocalRandom.current().nextInt(1, 1_000_000_000);
  private @Nullable Mode mode;
  private Topology topology = Topology.STAR;
  private @Nullable Duration time;
  private @Nullable Long epochs;
  private @Nullable Long work;
  private @Nullable Double target;
  private @Nullable Duration stall;
  private final List<MigrationRule> rules = new ArrayList<>();
  private @Nullable MigrationRule rule;
  private final SimulationSettings simulation = new SimulationSettings();

  private SettingsReader(Config config, String origin, Algorithm algorithm) {
    this.config = config;
    this.origin = origin;
    this.algorithm = algorithm;
  }

  /**
   * The settings in a resolved config. A parameter of any built-in algorithm is accepted.
   *
   * @param origin begins an error about a value that has no file and line; may be empty
   */
  public static SolverSettings read(Config config, String origin) {
    return read(config, origin, Algorithms.all());
  }

  /**
   * As {@link #read(Config, String)}, choosing among these algorithms; the default is auto or else
   * the first.
   */
  public static SolverSettings read(Config config, String origin, List<Algorithm> algorithms) {
    return read(config, origin, algorithms, List.of());
  }

  /** The same, with migration policies beside those on the class path. */
  public static SolverSettings read(
      Config config, String origin, List<Algorithm> algorithms, List<MigrationRule> rules) {
    Algorithm fallback = find("auto", algorithms);
    SettingsReader reader =
        new SettingsReader(config, origin, fallback == null ? algorithms.get(0) : fallback);
    reader.rules.addAll(rules);
    Map<String, ConfigValue> sorted = new TreeMap<>();
    for (Map.Entry<String, ConfigValue> entry : config.entrySet()) {
      sorted.put(entry.getKey(), entry.getValue());
    }
    for (Map.Entry<String, ConfigValue> entry : sorted.entrySet()) {
      reader.take(entry.getKey(), entry.getValue(), algorithms);
    }
    return reader.settings();
  }

  private SolverSettings settings() {
    StopRules stop = new StopRules(time, epochs, target, stall, work);
    Mode usual = stop.counted() ? Mode.LOCKSTEP : Mode.ASYNC;
    return new SolverSettings(
        algorithm,
        new Settings(parameters, rule, false),
        islands > 0 ? islands : topology.highestIsland(),
        threads,
        seed,
        mode == null ? usual : mode,
        topology,
        stop,
        simulation.cluster(),
        Set.copyOf(given));
  }

  private void take(String path, ConfigValue value, List<Algorithm> algorithms) {
    String key = String.join(".", ConfigUtil.splitPath(path));
    try {
      if (value.valueType() == ConfigValueType.LIST) {
        if (!KEYS.contains(key)) {
          parameter(key, algorithms);
        }
        throw new InputException(key + " takes one value, not a list");
      }
      set(key, config.getString(path).strip(), algorithms);
      given.add(key);
    } catch (InputException e) {
      String where = SettingsFile.where(value.origin(), origin);
      throw where.isEmpty() ? e : new InputException(where + ": " + e.getMessage(), e);
    }
  }

  private void set(String key, String text, List<Algorithm> algorithms) {
    switch (key) {
      case "algorithm" -> algorithm = algorithm(text, algorithms);
      case "islands" -> islands = (int) whole(key, text, 1, MOST_ISLANDS);
      case "threads" -> threads = (int) whole(key, text, 0, MOST_THREADS);
      case "seed" -> seed = whole(key, text, Long.MIN_VALUE, Long.MAX_VALUE);
      case "simulate", "latency", "bandwidth" -> simulation.set(key, text);
      case "mode" -> mode = mode(text);
      case "topology" -> topology = topology(text);
      case "work" -> work = whole(key, text, 1, Long.MAX_VALUE);
      case "time" -> time = Durations.parse(key, text);
      case "epochs" -> epochs = whole(key, text, 1, Long.MAX_VALUE);
      case "target" -> target = length(key, text);
      case "stall" -> stall = Durations.parse(key, text);
      default -> {
        parameter(key, algorithms).parse(text);
        parameters.put(key, text);
        if (key.equals(MigrationSettings.POLICY.key())) {
          rule = policy(text);
        }
      }
    }
  }

  /** The keys are taken in the order of the alphabet, so the islands are known. */
  private Topology topology(String text) {
    Topology named = Topology.named(text);
    int most = islands > 0 ? islands : MOST_ISLANDS;
    if (named.highestIsland() > most) {
      throw new InputException(
          "the topology has an edge at island "
              + named.highestIsland()
              + ", and there are only "
              + most
              + " islands");
    }
    return named;
  }

  private @Nullable MigrationRule policy(String name) {
    List<String> names = policies().map(MigrationRule::name).toList();
    if (!names.contains(name) && !name.equals(MigrationSettings.POLICY.fallback())) {
      throw new InputException(
          "unknown migration policy '"
              + name
              + "'; "
              + (names.isEmpty()
                  ? "ATOLL_CLASSPATH names no jar with one"
                  : "use one of " + String.join(", ", names)));
    }
    return policies().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  private Stream<MigrationRule> policies() {
    return Stream.concat(rules.stream(), MigrationRule.all().stream());
  }

  /** The parameter with this key; the chosen algorithm's are suggested before the others'. */
  private Parameter<?> parameter(String key, List<Algorithm> algorithms) {
    List<Algorithm> owners = new ArrayList<>(algorithms);
    owners.add(0, algorithm);
    Map<String, Parameter<?>> known = new LinkedHashMap<>();
    for (Algorithm owner : owners) {
      for (Parameter<?> parameter : owner.parameters()) {
        known.putIfAbsent(parameter.key(), parameter);
      }
    }
    if (!known.containsKey(key)) {
      policies()
          .flatMap(each -> each.parameters().stream())
          .forEach(each -> known.putIfAbsent(each.key(), each));
    }
    Parameter<?> found = known.get(key);
    if (found == null) {
      List<String> keys = new ArrayList<>(KEYS);
      keys.addAll(known.keySet());
      String hint = Suggestion.among(key, keys);
      throw new InputException(
          "unknown setting '"
              + key
              + "'"
              + (hint.isEmpty() ? "; 'atoll algorithms' lists the settings" : hint));
    }
    return found;
  }

  private static Algorithm algorithm(String name, List<Algorithm> algorithms) {
    Algorithm found = find(name, algorithms);
    if (found == null) {
      List<String> names = algorithms.stream().map(Algorithm::name).toList();
      String hint = Suggestion.among(name, names);
      throw new InputException(
          "unknown algorithm '"
              + name
              + "'"
              + (hint.isEmpty() ? "; use one of " + String.join(", ", names) : hint));
    }
    return found;
  }

  private static @Nullable Algorithm find(String name, List<Algorithm> algorithms) {
    for (Algorithm candidate : algorithms) {
      if (candidate.name().equalsIgnoreCase(name)) {
        return candidate;
      }
    }
    return null;
  }

  private static Mode mode(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "lockstep" -> Mode.LOCKSTEP;
      case "async" -> Mode.ASYNC;
      default -> throw new InputException("mode must be lockstep or async, not '" + text + "'");
    };
  }

  private static long whole(String key, String text, long least, long most) {
    try {
      long value = new BigDecimal(text).longValueExact();
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Refused below, like a number out of range.
    }
    String range =
        least == Long.MIN_VALUE
            ? " of up to 64 bits"
            : " from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most);
    throw new InputException(key + " must be a whole number" + range + ", not '" + text + "'");
  }

  private static double length(String key, String text) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, like a number out of range.
    }
    throw new InputException(key + " must be a length, not '" + text + "'");
  }
}
