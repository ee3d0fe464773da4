package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.support.Rng;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.worker.protocol.ProblemCodec;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Reads an experiment with a {@code tune} block, as a sample of configurations and the test of
 * whichever wins.
 */
final class TuningReader {
  static final String TEST_INSTANCES = "test-instances";

  private static final List<String> KEYS =
      List.of("ranges", "sample", "budget", "seed", TEST_INSTANCES, "test-seeds");

  /** These describe the machine, which a tuned file may outlive. */
  private static final List<String> OF_THE_MACHINE =
      List.of("threads", "simulate", "latency", "bandwidth");

  private static final int USUAL_SAMPLE = 64;
  private static final int USUAL_TEST_SEEDS = 10;

  private final ExperimentFile file;
  private final Consumer<String> warnings;
  private final Entry tune;
  private final Map<String, Entry> members;

  TuningReader(ExperimentFile file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    tune = Objects.requireNonNull(file.own("tune"));
    members = tune.members();
    for (Entry member : members.values()) {
      if (!KEYS.contains(member.key())) {
        throw member.error(
            "unknown key '" + member.key() + "' in tune" + Suggestion.among(member.key(), KEYS));
      }
    }
    for (String key : List.of("configurations", "baseline", "stop-at-target")) {
      Entry entry = file.own(key);
      if (entry != null) {
        throw entry.error(
            entry.key()
                + " does not go with tune, which draws its own configurations and ranks their lengths");
      }
    }
    for (Entry entry : file.top().entries().values()) {
      if (entry.isList()) {
        throw entry.error("with tune, the list of " + entry.key() + " belongs among its ranges");
      }
    }
  }

  Experiment read(InstanceList raced) {
    List<InstanceEntry> instances = raced.present();
    List<ParameterRange> ranges =
        ParameterRange.readAll(
            needed("ranges", "{ sa.neighbours { from = 0, to = 16 } }"), "", file.algorithms());
    if (ranges.isEmpty()) {
      throw tune.error("tune needs at least one range");
    }
    check(ranges, instances.subList(0, 1));
    List<Layer> sample = sample(ranges);
    List<Configuration> candidates =
        sample.stream().map(point -> file.configuration(point.label(), point, instances)).toList();
    List<Long> seeds = file.seeds();
    long full = (long) seeds.size() * instances.size() * sample.size();
    long least = Math.min(full, (long) Race.FIRST_TEST * sample.size());
    long budget = whole("budget", Math.max(least, full / 5), 1, ExperimentFile.MOST_RUNS);
    if (budget < least) {
      throw needed("budget", "")
          .error(
              "a budget of "
                  + Words.count(budget, "run")
                  + " ends before any of "
                  + sample.size()
                  + " configurations can be dropped; raise it to "
                  + least
                  + ", or lower the sample");
    }

    InstanceList tested =
        new InstanceList(file, needed(TEST_INSTANCES, "[\"uniform:200:9\"]"), warnings);
    List<InstanceEntry> unseen = tested.present();
    List<String> leftOut =
        Stream.concat(raced.leftOut().stream(), tested.leftOut().stream()).toList();
    Set<Long> used = Set.copyOf(seeds);
    List<Long> testSeeds =
        LongStream.iterate(1, seed -> seed + 1)
            .filter(seed -> !used.contains(seed))
            .limit(whole("test-seeds", USUAL_TEST_SEEDS, 1, ExperimentFile.MOST_RUNS))
            .boxed()
            .toList();
    Configuration usual = file.configuration("default", Layer.EMPTY, unseen);
    Configuration midpoint =
        file.configuration(
            "midpoint", Layer.of(ranges.stream().map(range -> range.at(0.5)).toList()), unseen);
    List<Experiment.Subject> subjects = new ArrayList<>();
    IntFunction<Experiment> tests =
        winner ->
            file.assemble(
                subjects,
                List.of(file.configuration("winner", sample.get(winner), unseen), usual, midpoint),
                testSeeds,
                0,
                leftOut,
                null);

    Experiment race =
        file.assemble(
            new ArrayList<>(),
            candidates,
            seeds,
            null,
            leftOut,
            new TuningPlan(
                (int) Math.min(budget, full), tests, winner -> solverFile(sample.get(winner))));
    raced.loadInto(race);
    tested.loadInto(tests.apply(0));
    requireUnseen(race.instances(), subjects);
    return race;
  }

  /**
   * Every value that could be drawn is valid, and every range has an algorithm that it matters to.
   */
  private void check(List<ParameterRange> ranges, List<InstanceEntry> instance) {
    List<SolverSettings> tried =
        ranges.stream()
            .flatMap(range -> range.extremes().stream())
            .map(
                value ->
                    file.configuration("", Layer.of(List.of(value)), instance).settings().get(0))
            .toList();
    for (ParameterRange range : ranges) {
      String key = range.entry().key();
      boolean matters =
          SettingsReader.KEYS.contains(key)
              || tried.stream()
                  .anyMatch(
                      settings ->
                          settings.algorithm().parameters().stream()
                                  .anyMatch(parameter -> parameter.key().equals(key))
                              || (!key.startsWith(MigrationSettings.PREFIX)
                                  && MigrationSettings.owns(key, settings.parameters())));
      if (!matters || key.equals("seed")) {
        throw range
            .entry()
            .error(
                key + " cannot be tuned: it is no parameter of " + tried.get(0).algorithm().name());
      }
    }
  }

  /**
   * A Latin hypercube: each range is cut into as many equal parts as there are points, and each
   * part is drawn from once.
   */
  private List<Layer> sample(List<ParameterRange> ranges) {
    int size = (int) whole("sample", USUAL_SAMPLE, 1, Layer.MOST_CONFIGURATIONS);
    Rng rng = new Rng(whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE));
    List<int[]> parts = ranges.stream().map(range -> rng.permutation(size)).toList();
    Map<String, Layer> points = new LinkedHashMap<>();
    for (int drawn = 0; drawn < size; drawn++) {
      List<Entry> values = new ArrayList<>();
      for (int range = 0; range < ranges.size(); range++) {
        values.add(ranges.get(range).at((parts.get(range)[drawn] + rng.nextDouble()) / size));
      }
      Layer point = Layer.of(values);
      points.putIfAbsent(point.label(), point);
    }
    return List.copyOf(points.values());
  }

  private void requireUnseen(List<Experiment.Subject> raced, List<Experiment.Subject> tested) {
    Set<String> seen =
        raced.stream()
            .map(subject -> ProblemCodec.fingerprint(subject.problem()))
            .collect(Collectors.toSet());
    for (Experiment.Subject subject : tested) {
      if (seen.contains(ProblemCodec.fingerprint(subject.problem()))) {
        throw needed(TEST_INSTANCES, "")
            .error(
                subject.name() + " is in the race too; the test needs instances that took no part");
      }
    }
  }

  private String solverFile(Layer point) {
    Map<String, String> values =
        SettingsFile.spelled(file.top().withFile().under(point).toConfig());
    values.keySet().removeAll(OF_THE_MACHINE);
    return values.entrySet().stream()
        .map(entry -> written(entry.getKey()) + " = " + written(entry.getValue()) + "\n")
        .collect(Collectors.joining());
  }

  private static String written(String text) {
    return text.matches("[\\w.-]+") ? text : ConfigUtil.quoteString(text);
  }

  private Entry needed(String key, String example) {
    Entry entry = members.get(key);
    if (entry == null) {
      throw tune.error("tune needs " + key + ", as in " + key + " = " + example);
    }
    return entry;
  }

  private long whole(String key, long usual, long least, long most) {
    Entry entry = members.get(key);
    if (entry != null && (entry.whole() < least || entry.whole() > most)) {
      throw entry.error(key + " must be from " + least + " to " + most);
    }
    return entry == null ? usual : entry.whole();
  }
}
