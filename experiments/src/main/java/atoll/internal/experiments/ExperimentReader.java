package atoll.internal.experiments;

import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.outside.Program;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an experiment with its configurations, and has all checked that can be without a run. */
public final class ExperimentReader {
  private static final List<String> OUTSIDE_SETTINGS = List.of("time", "target");

  /** Of more configurations, the pairs would be too many to test. */
  private static final int MOST_PAIRED = 256;

  private final ExperimentFile file;

  private ExperimentReader(ExperimentFile file) {
    this.file = file;
  }

  /** The experiment, or an {@link InputException} that names the file and the line. */
  public static Experiment read(Path file, List<Algorithm> algorithms, Consumer<String> warnings) {
    ExperimentFile read = new ExperimentFile(file, algorithms);
    InstanceList instances = new InstanceList(read, read.instances(), warnings);
    return read.own("tune") == null
        ? new ExperimentReader(read).experiment(instances)
        : new TuningReader(read, warnings).read(instances);
  }

  /** The instances of TSPLIB that an experiment names, whether they have been fetched or not. */
  public static List<TsplibInstance> namedInstances(Path file) {
    ExperimentFile read = new ExperimentFile(file, List.of());
    Entry tune = read.own("tune");
    return Stream.concat(
            Stream.of(read.instances()),
            Stream.ofNullable(
                tune == null ? null : tune.members().get(TuningReader.TEST_INSTANCES)))
        .flatMap(listed -> InstanceList.entries(read, listed, warning -> {}).stream())
        .flatMap(instance -> instance.named().stream())
        .toList();
  }

  private Experiment experiment(InstanceList instances) {
    List<Configuration> configurations = configurations(instances.present());
    Integer baseline = baseline(configurations);
    if (baseline == null && configurations.size() > MOST_PAIRED) {
      throw file.error(
          "more than "
              + MOST_PAIRED
              + " configurations need a baseline to be compared with, as in baseline = "
              + Words.quoted(configurations.get(0).name()));
    }
    Experiment experiment =
        file.assemble(
            new ArrayList<>(), configurations, file.seeds(), baseline, instances.leftOut(), null);
    instances.loadInto(experiment);
    return experiment;
  }

  private List<Configuration> configurations(List<InstanceEntry> instances) {
    Entry written = file.own("configurations");
    List<Entry> groups =
        written == null
            ? List.of(new Entry(file.path(), "", ConfigValueFactory.fromMap(Map.of())))
            : List.copyOf(written.members().values());
    List<Configuration> configurations = new ArrayList<>();
    for (Entry group : groups) {
      Map<String, Entry> members = group.members();
      Entry outside = members.remove(ProgramEntry.KEY);
      Program program = outside == null ? null : ProgramEntry.read(outside);
      Layer layer = ExperimentFile.unseeded(Layer.of(members.values()));
      Layer all = file.top().under(layer);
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
        Layer below = file.top().at(point).withFile();
        Layer above = layer.at(point).withFile().under(point);
        List<SolverSettings> settings =
            instances.stream().map(instance -> file.settings(below, instance, above)).toList();
        if (outside != null && settings.stream().anyMatch(each -> each.stop().time() == null)) {
          throw outside.error("an outside solver needs a time limit, as in time = 30s");
        }
        configurations.add(new Configuration(name, group.key(), point.values(), settings, program));
      }
    }
    if (configurations.isEmpty() || configurations.size() > Layer.MOST_CONFIGURATIONS) {
      throw file.error(
          "an experiment has 1 to "
              + Layer.MOST_CONFIGURATIONS
              + " configurations, not "
              + configurations.size());
    }
    return configurations;
  }

  private static void checkOutside(Layer layer) {
    for (Entry entry : layer.entries().values()) {
      if (!OUTSIDE_SETTINGS.contains(entry.key())) {
        throw entry.error(
            entry.key() + " does not apply to an outside solver; give it among its arguments");
      }
    }
  }

  private @Nullable Integer baseline(List<Configuration> configurations) {
    Entry entry = file.own("baseline");
    if (entry == null) {
      return null;
    }
    List<String> names = configurations.stream().map(Configuration::name).toList();
    if (!names.contains(entry.text())) {
      throw entry.error("baseline must name a configuration; there are " + Words.names(names));
    }
    return names.indexOf(entry.text());
  }
}
