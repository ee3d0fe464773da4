package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunHistory;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a run's history for its checkpoints: the first improvement, and the last in each 1% of the
 * time.
 */
final class HistoryRecorder {

  private final List<RunHistory.Milestone> steps = new ArrayList<>();
  private double earlier;

  synchronized void resume(RunHistory history) {
    earlier = history.seconds();
    steps.addAll(history.steps());
  }

  synchronized void add(Improvement improvement) {
    RunHistory.Milestone step = RunHistory.Milestone.of(improvement, earlier);
    RunHistory.Milestone last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (!Double.isFinite(step.length()) || (last != null && step.length() >= last.length())) {
      return;
    }
    if (last != null
        && steps.size() > 1
        && RunHistory.slot(step.seconds()) == RunHistory.slot(last.seconds())) {
      steps.remove(steps.size() - 1);
    }
    steps.add(step);
  }

  /** Takes the seconds since this run's start. */
  synchronized RunHistory at(double seconds) {
    return new RunHistory(earlier + seconds, List.copyOf(steps));
  }
}
