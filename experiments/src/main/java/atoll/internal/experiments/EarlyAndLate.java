package atoll.internal.experiments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.jspecify.annotations.Nullable;

/**
 * The gaps at an experiment's early moment and at the end, beside their spread between seeds.
 * Failed runs are left out.
 *
 * @param instances by instance, then by configuration
 * @param overall by configuration, with every instance weighing the same
 * @param slowToStart the instances on which some run had no tour yet. The overall early gaps leave
 *     them out for every configuration, so that those stay comparable.
 */
record EarlyAndLate(
    String moment, List<List<Gaps>> instances, List<Gaps> overall, List<String> slowToStart) {
  /** One configuration's, with the number of its runs that had no tour at the early moment. */
  record Gaps(Spread early, Spread late, long withoutTour) {}

  /** A mean gap, and the standard deviation of one seed's; NaN where there are too few runs. */
  record Spread(double mean, double deviation) {}

  /** Null unless the experiment names an early moment. */
  static @Nullable EarlyAndLate of(Results results) {
    Duration early = results.experiment().early();
    if (early == null) {
      return null;
    }
    List<Integer> all = results.instances().boxed().toList();
    List<List<Gaps>> instances =
        all.stream().map(List::of).map(one -> gaps(results, one, one)).toList();
    List<Integer> started =
        all.stream()
            .filter(each -> instances.get(each).stream().allMatch(gaps -> gaps.withoutTour == 0))
            .toList();
    return new EarlyAndLate(
        Words.moment(early),
        instances,
        gaps(results, started, all),
        all.stream()
            .filter(instance -> !started.contains(instance))
            .map(results.experiment()::instanceName)
            .toList());
  }

  /** Each configuration's, over some instances for the early moment and some for the end. */
  private static List<Gaps> gaps(Results results, List<Integer> early, List<Integer> late) {
    ToDoubleFunction<TrialResult> earlyGap =
        run -> results.reference(run.trial().instance()).gap(results.earlyLength(run));
    return results
        .configurations()
        .mapToObj(
            configuration -> {
              List<double[]> first = values(results, early, configuration, earlyGap);
              return new Gaps(
                  spread(first),
                  spread(values(results, late, configuration, results::gap)),
                  first.stream()
                      .flatMapToDouble(Arrays::stream)
                      .filter(Double::isInfinite)
                      .count());
            })
        .toList();
  }

  private static List<double[]> values(
      Results results,
      List<Integer> instances,
      int configuration,
      ToDoubleFunction<TrialResult> gap) {
    return instances.stream()
        .map(each -> results.sound(each, configuration).stream().mapToDouble(gap).toArray())
        .toList();
  }

  /** Runs on different instances are independent, so their variances add. */
  private static Spread spread(List<double[]> instances) {
    double means = instances.stream().mapToDouble(gaps -> Mean.of(gaps).getAsDouble()).sum();
    double variance =
        instances.stream()
            .mapToDouble(gaps -> gaps.length < 2 ? Double.NaN : Variance.of(gaps).getAsDouble())
            .sum();
    return new Spread(means / instances.size(), Math.sqrt(variance) / instances.size());
  }
}
