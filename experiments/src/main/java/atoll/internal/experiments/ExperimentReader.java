package atoll.internal.experiments;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.settings.AlgorithmFit;
import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.Experiment.Subject;
import atoll.internal.experiments.outside.Program;
import atoll.internal.formats.check.Validation;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an experiment file and its instances, and checks all that can be checked without a run. */
public final class ExperimentReader {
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
  private static final List<String> OUTSIDE_SETTINGS = List.of("time", "target");
  private static final int USUAL_SEEDS = 10;
  static final int MOST_RUNS = 1_000_000;

  /** Of more configurations, the pairs would be too many to test. */
  private static final int MOST_PAIRED = 256;

  private static final Duration USUAL_WARM_UP = Duration.ofSeconds(1);

  private final Path file;
  private final List<Algorithm> algorithms;
  private final Consumer<String> warnings;
  private final Map<String, Entry> own = new HashMap<>();
  private final Layer top;

  private ExperimentReader(Path file, List<Algorithm> algorithms, Consumer<String> warnings) {
    this.file = file;
    this.algorithms = algorithms;
    this.warnings = warnings;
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

  /** The experiment, or an {@link InputException} that names the file and the line. */
  public static Experiment read(Path file, List<Algorithm> algorithms, Consumer<String> warnings) {
    return new ExperimentReader(file, algorithms, warnings).experiment();
  }

  /** The instances of TSPLIB that an experiment names, whether they have been fetched or not. */
  public static List<TsplibInstance> namedInstances(Path file) {
    ExperimentReader reader = new ExperimentReader(file, List.of(), warning -> {});
    Entry tune = reader.own.get("tune");
    return Stream.concat(
            Stream.of(reader.listed()),
            Stream.ofNullable(
                tune == null ? null : tune.members().get(TuningReader.TEST_INSTANCES)))
        .flatMap(listed -> reader.instances(listed).stream())
        .flatMap(instance -> instance.named().stream())
        .toList();
  }

  private Experiment experiment() {
    List<String> leftOut = new ArrayList<>();
    List<InstanceEntry> instances = present(listed(), leftOut);
    if (own.containsKey("tune")) {
      return new TuningReader(this, own, top).read(instances, leftOut);
    }
    List<Configuration> configurations = configurations(instances);
    Integer baseline = baseline(configurations);
    if (baseline == null && configurations.size() > MOST_PAIRED) {
      throw new InputException(
          file
              + ": more than "
              + MOST_PAIRED
              + " configurations need a baseline to be compared with, as in baseline = "
              + Words.quoted(configurations.get(0).name()));
    }
    Experiment experiment =
        assemble(new ArrayList<>(), configurations, seeds(), baseline, leftOut, null);
    load(instances, experiment);
    return experiment;
  }

  /**
   * The instances of a list, but for the optional ones that are not there, whose sources it notes.
   */
  List<InstanceEntry> present(Entry listed, List<String> leftOut) {
    List<InstanceEntry> instances = new ArrayList<>();
    for (InstanceEntry instance : instances(listed)) {
      if (instance.leftOut()) {
        leftOut.add(instance.source().text());
        warnings.accept(
            "leaving out "
                + instance.source().text()
                + ", which is optional and not there"
                + (instance.named().isPresent() ? "; get it with: " + fetchCommand() : ""));
      } else {
        instances.add(instance);
      }
    }
    if (instances.isEmpty()) {
      throw new InputException(file + ": every instance is optional, and none is there");
    }
    return instances;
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

  /**
   * Fills an experiment's list of instances. They come last, so that a slip in the settings is
   * reported at once.
   */
  void load(List<InstanceEntry> instances, Experiment experiment) {
    if ((long) experiment.seeds().size() * instances.size() * experiment.configurations().size()
        > MOST_RUNS) {
      throw new InputException(file + ": an experiment has at most " + MOST_RUNS + " runs");
    }
    List<String> unfetched =
        instances.stream()
            .filter(instance -> !instance.isThere())
            .flatMap(instance -> instance.named().stream())
            .map(TsplibInstance::source)
            .distinct()
            .toList();
    if (!unfetched.isEmpty()) {
      throw new InputException(
          file
              + ": "
              + DataFolder.here()
              + " lacks "
              + Words.names(unfetched)
              + "; get what the experiment needs with: "
              + fetchCommand());
    }
    for (InstanceEntry instance : instances) {
      experiment.instances().add(instance.load(warnings));
      checkFit(experiment, experiment.instances().size() - 1);
    }
  }

  List<Algorithm> algorithms() {
    return algorithms;
  }

  private String fetchCommand() {
    return "atoll fetch " + Words.shellWord(file.toString());
  }

  private Entry listed() {
    Entry listed = own.get("instances");
    if (listed == null) {
      throw new InputException(
          file + ": an experiment needs instances, as in instances = [\"uniform:1000\"]");
    }
    return listed;
  }

  private List<InstanceEntry> instances(Entry listed) {
    References references = new References(own.get("references"));
    List<InstanceEntry> instances = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (InstanceEntry instance :
        listed.items().stream()
            .flatMap(item -> InstanceEntry.of(item, references).stream())
            .toList()) {
      if (!instance.leftOut() && !names.add(instance.name())) {
        throw instance
            .source()
            .error(
                "two instances are named "
                    + instance.name()
                    + "; write one as { source = ..., name = ... }");
      }
      if (!instance.leftOut() && instance.reference() == null && own.containsKey("references")) {
        warnings.accept(
            "the references lack "
                + instance.name()
                + ", so it is measured against the best length found");
      }
      instances.add(instance);
    }
    return instances;
  }

  private List<Configuration> configurations(List<InstanceEntry> instances) {
    Entry written = own.get("configurations");
    List<Entry> groups =
        written == null
            ? List.of(new Entry(file, "", ConfigValueFactory.fromMap(Map.of())))
            : List.copyOf(written.members().values());
    List<Configuration> configurations = new ArrayList<>();
    for (Entry group : groups) {
      Map<String, Entry> members = group.members();
      Entry outside = members.remove(ProgramEntry.KEY);
      Program program = outside == null ? null : ProgramEntry.read(outside);
      Layer layer = unseeded(Layer.of(members.values()));
      Layer all = top.under(layer);
      if (outside != null) {
        checkOutside(layer);
        all = all.only(OUTSIDE_SETTINGS);
      }
      for (Layer point : all.grid()) {
        String label = (group.key() + " " + point.label()).strip();
        String name = label.isEmpty() ? "default" : label;
        if (configurations.stream().anyMatch(other -> other.name().equals(name))) {
          throw group.error("two configurations are named " + Words.quoted(name));
        }
        Layer below = top.at(point).withFile();
        Layer above = layer.at(point).withFile().under(point);
        List<SolverSettings> settings =
            instances.stream().map(instance -> settings(below, instance, above)).toList();
        if (outside != null && settings.stream().anyMatch(each -> each.stop().time() == null)) {
          throw outside.error("an outside solver needs a time limit, as in time = 30s");
        }
        configurations.add(new Configuration(name, group.key(), point.values(), settings, program));
      }
    }
    if (configurations.isEmpty() || configurations.size() > Layer.MOST_CONFIGURATIONS) {
      throw new InputException(
          file
              + ": an experiment has 1 to "
              + Layer.MOST_CONFIGURATIONS
              + " configurations, not "
              + configurations.size());
    }
    return configurations;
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

  private static void checkOutside(Layer layer) {
    for (Entry entry : layer.entries().values()) {
      if (!OUTSIDE_SETTINGS.contains(entry.key())) {
        throw entry.error(
            entry.key() + " does not apply to an outside solver; give it among its arguments");
      }
    }
  }

  private SolverSettings settings(Layer below, InstanceEntry instance, Layer above) {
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

  private void checkFit(Experiment experiment, int position) {
    Subject subject = experiment.instances().get(position);
    try {
      Validation.check(subject.problem());
    } catch (InputException e) {
      throw new InputException(file + ": " + subject.name() + ": " + e.getMessage(), e);
    }
    Instance instance = Reduction.of(subject.problem()).instance();
    for (Configuration configuration : experiment.configurations()) {
      if (configuration.program() != null) {
        continue;
      }
      SolverSettings settings = configuration.settings().get(position);
      Algorithm algorithm = settings.algorithm();
      int islands =
          settings.islands() > 0
              ? settings.islands()
              : algorithm.defaultIslands(Math.max(1, settings.threads()));
      try {
        AlgorithmFit.require(algorithm, instance);
        if (subject.problem().size() > Algorithm.TRIVIAL) {
          AlgorithmFit.warnings(
                  algorithm,
                  new Setup(
                      instance,
                      settings.parameters(),
                      settings.seed(),
                      islands,
                      settings.topology(),
                      settings.stop().equals(StopRules.NONE),
                      null))
              .forEach(warnings);
        }
      } catch (InputException e) {
        throw new InputException(
            file
                + ": "
                + Words.quoted(configuration.name())
                + " on "
                + subject.name()
                + ": "
                + e.getMessage(),
            e);
      }
    }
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

  private @Nullable Integer baseline(List<Configuration> configurations) {
    Entry entry = own.get("baseline");
    if (entry == null) {
      return null;
    }
    List<String> names = configurations.stream().map(Configuration::name).toList();
    if (!names.contains(entry.text())) {
      throw entry.error("baseline must name a configuration; there are " + Words.names(names));
    }
    return names.indexOf(entry.text());
  }

  private Duration warmUp() {
    Entry entry = own.get("warm-up");
    if (entry == null) {
      return USUAL_WARM_UP;
    }
    return entry.text().matches("0+ ?(m?s)?") ? Duration.ZERO : entry.duration();
  }

  private static Layer unseeded(Layer layer) {
    Entry seed = layer.entries().get("seed");
    if (seed != null) {
      throw seed.error(
          "an experiment sets its seeds at the top, as in seeds = 10 or seeds = [7, 11]");
    }
    return layer;
  }
}
