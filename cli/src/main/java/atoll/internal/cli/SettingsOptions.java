package atoll.internal.cli;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.TopologyFile;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.support.InputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to search and when to stop. Flags beat {@code --set}, which beats {@code --config}. */
final class SettingsOptions {
  /** The algorithms' names, for the help and the shell. */
  static final class AlgorithmNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Algorithms.all().stream().map(Algorithm::name).iterator();
    }
  }

  @Option(
      names = "--time",
      paramLabel = "DURATION",
      description = "Stop this long after the process starts, as in 90s, 5m or 1h30m.")
  private @Nullable String time;

  @Option(names = "--epochs", paramLabel = "N", description = "Stop after N epochs on each island.")
  private @Nullable String epochs;

  @Option(
      names = "--work",
      paramLabel = "N",
      description = "Stop once the islands together have done this much counted work, as in 5e8.")
  private @Nullable String work;

  @Option(names = "--target", paramLabel = "LENGTH", description = "Stop at a tour this short.")
  private @Nullable String target;

  @Option(
      names = "--stall",
      paramLabel = "DURATION",
      description = "Stop after this long without a shorter tour.")
  private @Nullable String stall;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description = "${COMPLETION-CANDIDATES}. Default: auto.")
  private @Nullable String algorithm;

  @Option(
      names = "--islands",
      paramLabel = "N",
      description = "Searchers in all. Default: the algorithm's, usually one for each core.")
  private @Nullable String islands;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cores to use here; 0 with --listen only coordinates. Default: all.")
  private @Nullable String threads;

  @Option(names = "--seed", paramLabel = "N", description = "Default: chosen and printed.")
  private @Nullable String seed;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "lockstep (reproducible; the default with --epochs or --work) or async.")
  private @Nullable String mode;

  @Option(
      names = "--topology",
      paramLabel = "NAME",
      description =
          "star (default), ring, torus, hypercube, complete, random, none, or a file of edges.")
  private @Nullable String topology;

  @Option(
      names = "--simulate",
      paramLabel = "NODESxCORES",
      description = "Run as if on that cluster, such as 8x8, on a virtual clock.")
  private @Nullable String simulate;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings in a HOCON file; options beat it.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any setting of 'atoll algorithms'; may repeat.")
  private List<String> assignments = new ArrayList<>();

  @Nullable Path file() {
    return file;
  }

  SolverSettings read() {
    return SettingsReader.read(config(), "");
  }

  /** What the user set, with no file left to be read. */
  Map<String, String> spelled() {
    return SettingsFile.spelled(config());
  }

  private Config config() {
    Config config = file == null ? ConfigFactory.empty() : SettingsFile.load(file);
    for (String assignment : assignments) {
      config = assign(config, assignment);
    }
    config = with(config, "time", time);
    config = with(config, "epochs", epochs);
    config = with(config, "work", work);
    config = with(config, "target", target);
    config = with(config, "stall", stall);
    config = with(config, "algorithm", algorithm);
    config = with(config, "islands", islands);
    config = with(config, "threads", threads);
    config = with(config, "seed", seed);
    config = with(config, "mode", mode);
    config = with(config, "topology", topology);
    config = with(config, "simulate", simulate);
    return TopologyFile.inlined(config);
  }

  private static Config assign(Config config, String assignment) {
    String[] sides = assignment.split("=", 2);
    try {
      if (sides.length == 2) {
        String key = sides[0].strip();
        boolean unset = sides[1].equals("null") && config.hasPath(key);
        return unset ? config.withoutPath(key) : with(config, key, sides[1]);
      }
    } catch (ConfigException notAKey) {
      // Refused below, like an assignment without a value.
    }
    throw new InputException("--set takes KEY=VALUE, not '" + assignment + "'");
  }

  private static Config with(Config config, String key, @Nullable String value) {
    return value == null ? config : config.withValue(key, ConfigValueFactory.fromAnyRef(value));
  }
}
