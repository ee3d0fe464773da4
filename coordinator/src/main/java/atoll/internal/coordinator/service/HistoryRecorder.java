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
  private static final double SLOT_GROWTH = 0.01;
  private final List<RunHistory.Milestone> steps = new ArrayList<>();
  private double earlier;

  synchronized void resume(RunHistory history) {
    earlier = history.seconds();
    steps.addAll(history.steps());
  }

  synchronized void add(Improvement improvement) {
    RunHistory.Milestone step =
        new RunHistory.Milestone(
            earlier + improvement.seconds(),
            improvement.length(),
            improvement.island(),
            improvement.crossed());
    RunHistory.Milestone last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (!Double.isFinite(step.length()) || (last != null && step.length() >= last.length())) {
      return;
    }
    if (last != null && steps.size() > 1 && slot(step) == slot(last)) {
      steps.remove(steps.size() - 1);
    }
    steps.add(step);
  }

  /** Takes the seconds since this run's start. */
  synchronized RunHistory at(double seconds) {
    return new RunHistory(earlier + seconds, List.copyOf(steps));
  }

  private static int slot(RunHistory.Milestone step) {
    return (int) (Math.log1p(1000 * step.seconds()) / SLOT_GROWTH);
  }
}
