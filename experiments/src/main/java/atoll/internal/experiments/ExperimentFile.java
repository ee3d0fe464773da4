package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.Experiment.Subject;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment file says for all its configurations, be they written or drawn by a tuning.
 */
final class ExperimentFile {
  static final int MOST_RUNS = 1_000_000;

  private static final List<String> KEYS =
      List.of(
          "instances",
          "seeds",
          "configurations",
          "references",
          "target-gap",
          "stop-at-target",
          "baseline",
          "early",
          "warm-up",
          "keep",
          "tune",
          "title");
  private static final int USUAL_SEEDS = 10;
  private static final Duration USUAL_WARM_UP = Duration.ofSeconds(1);

  private final Path file;
  private final List<Algorithm> algorithms;

  private final Map<String, Entry> own = new HashMap<>();
  private final Layer top;

  ExperimentFile(Path file, List<Algorithm> algorithms) {
    this.file = file;
    this.algorithms = algorithms;

    Entry root = new Entry(file, "the experiment", SettingsFile.load(file).root());
    List<Entry> settings = new ArrayList<>();
    for (Entry entry : root.members().values()) {
      String hint = Suggestion.among(entry.key(), KEYS);
      if (KEYS.contains(entry.key())) {
        own.put(entry.key(), entry);
      } else if (hint.isEmpty() || SettingsReader.KEYS.contains(entry.key())) {
        settings.add(entry);
      } else {
        throw entry.error("unknown key '" + entry.key() + "'" + hint);
      }
    }
    top = unseeded(Layer.of(settings));
  }

  Path path() {
    return file;
  }

  /** One of the experiment's own keys, if it is given. */
  @Nullable Entry own(String key) {
    return own.get(key);
  }

  /** The solver settings at the top. */
  Layer top() {
    return top;
  }

  /** For what has no line of its own. */
  InputException error(String cause) {
    return new InputException(file + ": " + cause);
  }

  List<Algorithm> algorithms() {
    return algorithms;
  }

  Entry instances() {
    Entry listed = own.get("instances");
    if (listed == null) {
      throw error("an experiment needs instances, as in instances = [\"uniform:1000\"]");
    }
    return listed;
  }

  Experiment assemble(
      List<Subject> subjects,
      List<Configuration> configurations,
      List<Long> seeds,
      @Nullable Integer baseline,
      List<String> leftOut,
      @Nullable TuningPlan tuning) {
    Entry title = own.get("title");
    Entry early = own.get("early");
    return new Experiment(
        title == null ? References.stem(file.toString()) : title.text(),
        subjects,
        configurations,
        seeds,
        targetGap(),
        baseline,
        warmUp(),
        early == null ? null : early.duration(),
        leftOut,
        Kept.read(own.get("keep")),
        tuning);
  }

  /** The settings at the top, under some others. */
  Configuration configuration(String name, Layer point, List<InstanceEntry> instances) {
    Layer below = top.withFile();
    return new Configuration(
        name,
        name,
        point.values(),
        instances.stream().map(instance -> settings(below, instance, point)).toList(),
        null);
  }

  /** An instance's own settings, between two layers. */
  SolverSettings settings(Layer below, InstanceEntry instance, Layer above) {
    Layer all = below.under(unseeded(instance.settings()).withFile()).under(above);
    Entry asked = own.get("stop-at-target");
    if (asked != null && asked.isOn()) {
      if (instance.reference() == null) {
        throw asked.error("stop-at-target needs a reference for " + instance.name());
      }
      double target = instance.reference().within(targetGap());
      all =
          all.under(
              Layer.of(
                  List.of(
                      new Entry(
                          file,
                          "target",
                          ConfigValueFactory.fromAnyRef(target)
                              .withOrigin(asked.value().origin())))));
    }
    SolverSettings settings = SettingsReader.read(all.toConfig(), file.toString(), algorithms);
    StopRules stop = settings.stop();
    Entry target = all.entries().get("target");
    if (target != null && stop.time() == null && !stop.counted() && stop.stall() == null) {
      throw target.error(
          "a run that misses its target would never end; also set time, epochs, work or stall");
    }
    return settings;
  }

  List<Long> seeds() {
    Entry entry = own.get("seeds");
    if (entry != null && entry.isList()) {
      List<Long> seeds = entry.items().stream().map(Entry::whole).toList();
      if (Set.copyOf(seeds).size() < seeds.size()) {
        throw entry.error("seeds lists a seed twice");
      }
      return seeds;
    }
    long count = entry == null ? USUAL_SEEDS : entry.whole();
    if (entry != null && (count < 1 || count > MOST_RUNS)) {
      throw entry.error("seeds must be a count from 1 to " + MOST_RUNS + ", or a list");
    }
    return LongStream.rangeClosed(1, count).boxed().toList();
  }

  private double targetGap() {
    Entry entry = own.get("target-gap");
    if (entry != null && !entry.text().matches("\\d{1,6}(\\.\\d+)? ?%?")) {
      throw entry.error("target-gap must be a percentage such as 0.5, not '" + entry.text() + "'");
    }
    return entry == null ? 0 : Double.parseDouble(entry.text().replace("%", ""));
  }

  private Duration warmUp() {
    Entry entry = own.get("warm-up");
    if (entry == null) {
      return USUAL_WARM_UP;
    }
    return entry.text().matches("0+ ?(m?s)?") ? Duration.ZERO : entry.duration();
  }

  static Layer unseeded(Layer layer) {
    Entry seed = layer.entries().get("seed");
    if (seed != null) {
      throw seed.error(
          "an experiment sets its seeds at the top, as in seeds = 10 or seeds = [7, 11]");
    }
    return layer;
  }
}
