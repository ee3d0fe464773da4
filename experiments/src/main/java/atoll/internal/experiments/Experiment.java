package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.problem.Problem;
import atoll.internal.experiments.outside.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked experiment, with its instances read.
 *
 * @param targetGap the per cent above the reference at which a run still succeeds
 * @param baseline the position of the one configuration that the others are compared with
 * @param early a moment at which the runs are compared too
 * @param leftOut the sources of the optional instances that are not there
 * @param tuning null unless the configurations are a sample to race
 */
public record Experiment(
    String title,
    List<Subject> instances,
    List<Configuration> configurations,
    List<Long> seeds,
    double targetGap,
    @Nullable Integer baseline,
    Duration warmUp,
    @Nullable Duration early,
    List<String> leftOut,
    Set<Kept> kept,
    @Nullable TuningPlan tuning) {
  /**
   * An instance as the experiment knows it.
   *
   * @param file null for a generated one
   * @param floor a length that no tour is under, or −∞
   * @param warnings those of its reading
   */
  record Subject(
      String name,
      String source,
      Problem problem,
      @Nullable Reference reference,
      @Nullable Path file,
      double floor,
      List<String> warnings) {}

  /**
   * A way to solve, with its settings for each instance in turn.
   *
   * @param point the values that the lists of its group gave it, by key
   * @param program the outside solver, if it is one; of the settings only the time and the target
   *     then count
   */
  public record Configuration(
      String name,
      String group,
      Map<String, String> point,
      List<SolverSettings> settings,
      @Nullable Program program) {
    boolean simulated() {
      return settings.stream().anyMatch(each -> each.simulation() != null);
    }

    /** What decides its runs on an instance, as a user would write it. */
    Map<String, String> spelled(int instance) {
      Map<String, String> values = Manifest.spelled(settings.get(instance));
      if (program != null) {
        values.keySet().retainAll(List.of("time", "target"));
        values.putAll(program.spelled());
      }
      return values;
    }
  }

  int runs() {
    return instances.size() * configurations.size() * seeds.size();
  }

  /**
   * Every run, seed by seed. The configurations take turns and take turns to go first, so that a
   * machine that slows down or warms up treats them alike.
   */
  List<Trial> schedule() {
    List<Trial> trials = new ArrayList<>();
    for (int round = 0; round < seeds.size(); round++) {
      for (int instance = 0; instance < instances.size(); instance++) {
        for (int turn = 0; turn < configurations.size(); turn++) {
          trials.add(
              new Trial(
                  instance, (round + instance + turn) % configurations.size(), seeds.get(round)));
        }
      }
    }
    return trials;
  }

  SolverSettings settings(Trial trial) {
    return configurations
        .get(trial.configuration())
        .settings()
        .get(trial.instance())
        .withSeed(trial.seed());
  }

  @Nullable Program program(Trial trial) {
    return configurations.get(trial.configuration()).program();
  }

  String instanceName(int instance) {
    return instances.get(instance).name();
  }

  String configurationName(int configuration) {
    return configurations.get(configuration).name();
  }

  /** The size of the experiment, in words. */
  public String shape() {
    return tuning != null
        ? tuning.shape(this)
        : Words.count(configurations.size(), "configuration")
            + ", "
            + Words.count(instances.size(), "instance")
            + " and "
            + Words.count(seeds.size(), "seed")
            + ": "
            + Words.count(runs(), "run");
  }
}
