package atoll.internal.experiments;

import atoll.internal.experiments.statistics.Estimate;
import atoll.internal.experiments.statistics.Intervals;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * How one configuration did on one instance, or on all of them. Means leave out the failed runs,
 * and rates count them as misses.
 *
 * @param gap the mean, in per cent, with every instance weighing the same
 * @param timeToTarget the seconds that all runs spent short of the target, for each that reached it
 */
record Summary(
    int configuration,
    int runs,
    int failed,
    double meanLength,
    double bestLength,
    double meanSeconds,
    Estimate gap,
    int atReference,
    int successes,
    Estimate successRate,
    Estimate timeToTarget) {
  /** The seconds that a run spent short of the target, and whether it got there. */
  record TimeSpent(double seconds, boolean reached) {}

  static Summary of(Results results, List<Integer> instances, int configuration) {
    List<List<TrialResult>> cells =
        instances.stream().map(instance -> results.cell(instance, configuration)).toList();
    List<TrialResult> runs = cells.stream().flatMap(List::stream).toList();
    List<TrialResult> sound = runs.stream().filter(run -> !run.failed()).toList();
    List<double[]> gaps =
        instances.stream()
            .map(
                instance ->
                    results.sound(instance, configuration).stream()
                        .mapToDouble(results::gap)
                        .toArray())
            .toList();
    List<List<TimeSpent>> efforts =
        cells.stream()
            .map(
                cell ->
                    cell.stream().map(run -> effort(run, results.secondsToTarget(run))).toList())
            .toList();
    int successes = count(runs, run -> Double.isFinite(results.secondsToTarget(run)));
    return new Summary(
        configuration,
        runs.size(),
        runs.size() - sound.size(),
        mean(sound, TrialResult::length),
        sound.stream().mapToDouble(TrialResult::length).min().orElse(Double.NaN),
        mean(sound, run -> run.outcome().seconds()),
        meanGap(gaps),
        count(runs, results::atReference),
        successes,
        Intervals.proportion(successes, runs.size()),
        Intervals.bootstrap(efforts, Summary::secondsPerSuccess));
  }

  static double mean(List<TrialResult> runs, ToDoubleFunction<TrialResult> value) {
    return runs.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  /** Student's interval may reach below the reference, which is cut off unless some run beat it. */
  static Estimate meanGap(List<double[]> gaps) {
    Estimate mean = Intervals.mean(gaps);
    boolean beaten = gaps.stream().flatMapToDouble(Arrays::stream).anyMatch(gap -> gap < 0);
    return beaten ? mean : new Estimate(mean.value(), Math.max(0, mean.low()), mean.high());
  }

  static TimeSpent effort(TrialResult run, double secondsToTarget) {
    return new TimeSpent(
        Math.min(secondsToTarget, run.outcome().seconds()), Double.isFinite(secondsToTarget));
  }

  static double secondsPerSuccess(List<List<TimeSpent>> groups) {
    double seconds = 0;
    int successes = 0;
    for (List<TimeSpent> group : groups) {
      for (TimeSpent effort : group) {
        seconds += effort.seconds();
        successes += effort.reached() ? 1 : 0;
      }
    }
    return successes == 0 ? Double.POSITIVE_INFINITY : seconds / successes;
  }

  private static int count(List<TrialResult> runs, Predicate<TrialResult> test) {
    return (int) runs.stream().filter(test).count();
  }
}
