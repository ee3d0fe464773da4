package atoll.internal.experiments;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Estimates how long an experiment's remaining runs will take, from those that are done. */
final class TimeLeft {
  private final Experiment experiment;
  private final Map<Trial, Integer> waiting = new HashMap<>();
  private final Map<Trial, DoubleSummaryStatistics> taken = new HashMap<>();
  private final DoubleSummaryStatistics takenByAll = new DoubleSummaryStatistics();

  TimeLeft(Experiment experiment, List<Trial> pending) {
    this.experiment = experiment;
    pending.forEach(trial -> waiting.merge(anySeed(trial), 1, Integer::sum));
  }

  /** Learns from a run of an earlier start. */
  void learn(Trial trial, double seconds) {
    taken.computeIfAbsent(anySeed(trial), unused -> new DoubleSummaryStatistics()).accept(seconds);
    takenByAll.accept(seconds);
  }

  void finished(Trial trial, double seconds) {
    learn(trial, seconds);
    waiting.merge(anySeed(trial), -1, Integer::sum);
  }

  /** NaN while there is nothing to go by. */
  double seconds() {
    return waiting.entrySet().stream()
        .mapToDouble(kind -> kind.getValue() * expected(kind.getKey()))
        .sum();
  }

  /** As long as the same run took with other seeds, or its time limit, or as long as runs take. */
  private double expected(Trial kind) {
    DoubleSummaryStatistics alike = taken.get(kind);
    if (alike != null) {
      return alike.getAverage();
    }
    Duration limit = experiment.settings(kind).stop().time();
    return limit != null
        ? (double) limit.toMillis() / 1000
        : takenByAll.getSum() / (double) takenByAll.getCount();
  }

  private static Trial anySeed(Trial trial) {
    return new Trial(trial.instance(), trial.configuration(), 0);
  }
}
