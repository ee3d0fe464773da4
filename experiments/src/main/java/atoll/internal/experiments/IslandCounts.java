package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds a configuration that sets no {@code islands} to one count. That count follows the threads
 * of the workers, which the {@link Manifest} cannot know.
 */
final class IslandCounts {
  /** The runs that get one count from the same workers. */
  private record Group(int configuration, String algorithm, int threads) {}

  private final Experiment experiment;
  private final Map<Group, List<TrialResult>> runs = new LinkedHashMap<>();

  IslandCounts(Experiment experiment, List<TrialResult> done) {
    this.experiment = experiment;
    done.forEach(this::learn);
  }

  synchronized void learn(TrialResult result) {
    if (followsWorkers(result.trial()) && !result.failed() && result.outcome().islands() > 0) {
      runs.computeIfAbsent(group(result.trial()), group -> new ArrayList<>()).add(result);
    }
  }

  /**
   * A run's settings, with the count of the first run like it, even if workers have come or gone.
   */
  synchronized SolverSettings settings(Trial trial) {
    SolverSettings settings = experiment.settings(trial);
    List<TrialResult> earlier = followsWorkers(trial) ? runs.get(group(trial)) : null;
    return earlier == null ? settings : settings.withIslands(earlier.get(0).outcome().islands());
  }

  /** Refuses workers with this many threads, if they would give a count that no run has had. */
  synchronized void requireSame(int workerThreads) {
    runs.forEach(
        (group, earlier) -> {
          TrialResult first = earlier.get(0);
          int threads = group.threads + workerThreads;
          int islands =
              experiment.settings(first.trial()).algorithm().defaultIslands(Math.max(1, threads));
          if (earlier.stream()
              .map(TrialResult::outcome)
              .noneMatch(then -> then.islands() == islands || then.threads() == threads)) {
            throw new InputException(
                Words.quoted(experiment.configurationName(group.configuration))
                    + " sets no islands, and had "
                    + Words.count(first.outcome().islands(), "island")
                    + " on "
                    + Words.count(first.outcome().threads(), "thread")
                    + "; it would now have "
                    + islands
                    + " on "
                    + threads
                    + ". Wait for the same workers with --min-workers, or use another --out");
          }
        });
  }

  private boolean followsWorkers(Trial trial) {
    SolverSettings settings = experiment.settings(trial);
    return experiment.program(trial) == null
        && settings.islands() == 0
        && settings.simulation() == null;
  }

  private Group group(Trial trial) {
    SolverSettings settings = experiment.settings(trial);
    return new Group(trial.configuration(), settings.algorithm().name(), settings.threads());
  }
}
