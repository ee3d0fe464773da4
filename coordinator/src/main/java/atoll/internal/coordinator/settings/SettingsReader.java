package atoll.internal.coordinator.settings;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.InputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Checks keyed values and turns them into {@link SolverSettings}. Without a value, the algorithm is
 * auto, the threads are this machine's cores, the seed is drawn, the topology is star, and the mode
 * is lockstep with {@code epochs} and async otherwise.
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
  private StopRules stop = StopRules.NONE;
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
    Algorithm fallback = find("auto", algorithms);
    SettingsReader reader =
        new SettingsReader(config, origin, fallback == null ? algorithms.get(0) : fallback);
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
    Mode usual = stop.epochs() == null ? Mode.ASYNC : Mode.LOCKSTEP;
    return new SolverSettings(
        algorithm,
        new Settings(parameters),
        islands,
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
      case "topology" -> topology = Topology.named(text);
      case "time" ->
          stop =
              new StopRules(Durations.parse(key, text), stop.epochs(), stop.target(), stop.stall());
      case "epochs" ->
          stop =
              new StopRules(
                  stop.time(), whole(key, text, 1, Long.MAX_VALUE), stop.target(), stop.stall());
      case "target" ->
          stop = new StopRules(stop.time(), stop.epochs(), length(key, text), stop.stall());
      case "stall" ->
          stop =
              new StopRules(stop.time(), stop.epochs(), stop.target(), Durations.parse(key, text));
      default -> {
        parameter(key, algorithms).parse(text);
        parameters.put(key, text);
      }
    }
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
