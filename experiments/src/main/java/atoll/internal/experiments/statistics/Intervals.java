package atoll.internal.experiments.statistics;

import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** 95% confidence intervals. */
public final class Intervals {
  private static final double TAIL = 0.025;
  private static final int RESAMPLES = 2000;

  private Intervals() {}

  /**
   * The mean of the groups' means. The interval is Student's, with Satterthwaite's degrees of
   * freedom when there are several groups.
   */
  public static Estimate mean(List<double[]> groups) {
    if (groups.isEmpty() || groups.stream().anyMatch(group -> group.length == 0)) {
      return Estimate.UNKNOWN;
    }
    double mean =
        groups.stream().mapToDouble(group -> Mean.of(group).getAsDouble()).sum() / groups.size();
    double variance = 0;
    double wobble = 0;
    for (double[] group : groups) {
      double part = Variance.of(group).getAsDouble() / group.length;
      variance += part;
      wobble += part * part / (group.length - 1);
    }
    if (!Double.isFinite(wobble)) {
      return Estimate.bare(mean);
    }
    double t =
        wobble == 0
            ? 0
            : TDistribution.of(variance * variance / wobble).inverseSurvivalProbability(TAIL);
    double margin = t * Math.sqrt(variance) / groups.size();
    return new Estimate(mean, mean - margin, mean + margin);
  }

  /** A share from 0 to 1, with the exact interval of Clopper and Pearson. */
  public static Estimate proportion(int hits, int tries) {
    if (tries == 0) {
      return Estimate.UNKNOWN;
    }
    int misses = tries - hits;
    return new Estimate(
        (double) hits / tries,
        hits == 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL),
        misses == 0 ? 1 : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(TAIL));
  }

  /**
   * A statistic with its percentile interval, from a seeded bootstrap that resamples each group by
   * itself. The statistic may be infinite.
   */
  public static <T> Estimate bootstrap(
      List<List<T>> groups, ToDoubleFunction<List<List<T>>> statistic) {
    double value = statistic.applyAsDouble(groups);
    if (groups.stream().anyMatch(group -> group.size() < 2)) {
      return Estimate.bare(value);
    }
    Rng rng = new Rng(1);
    double[] values = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      values[i] =
          statistic.applyAsDouble(groups.stream().map(group -> resample(group, rng)).toList());
    }
    Arrays.sort(values);
    int cut = (int) (TAIL * RESAMPLES);
    return new Estimate(value, values[cut], values[RESAMPLES - 1 - cut]);
  }

  private static <T> List<T> resample(List<T> group, Rng rng) {
    List<T> drawn = new ArrayList<>(group.size());
    while (drawn.size() < group.size()) {
      drawn.add(group.get(rng.nextInt(group.size())));
    }
    return drawn;
  }
}
