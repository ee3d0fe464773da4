package atoll.internal.experiments.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Friedman's test of several treatments that are ranked within each block, with Conover's
 * comparison of two rank sums after it. The library has neither.
 *
 * @param meanRanks of each treatment, from 1; tied values share their mean rank
 * @param margin the difference of two mean ranks that is significant; infinite unless {@code p} is
 */
public record Friedman(double[] meanRanks, double p, double margin) {
  /** Takes each block's values, one for each treatment. They may be infinite. */
  public static Friedman of(List<double[]> blocks, double level) {
    double b = blocks.size();
    int k = blocks.get(0).length;
    double[] sums = new double[k];
    double squares = 0;
    for (double[] block : blocks) {
      double[] ranks = new NaturalRanking().apply(block);
      for (int at = 0; at < k; at++) {
        sums[at] += ranks[at];
        squares += ranks[at] * ranks[at];
      }
    }
    double[] means = Arrays.stream(sums).map(sum -> sum / b).toArray();
    double spread = squares - b * k * (k + 1) * (k + 1) / 4;
    if (spread <= 0 || b < 2) {
      return new Friedman(means, 1, Double.POSITIVE_INFINITY);
    }
    double statistic =
        (k - 1) * Arrays.stream(sums).map(sum -> Math.pow(sum - b * (k + 1) / 2, 2)).sum() / spread;
    double p = ChiSquaredDistribution.of(k - 1).survivalProbability(statistic);
    double freedom = (b - 1) * (k - 1);
    double error =
        Math.sqrt(
            2
                * Math.max(0, b * squares - Arrays.stream(sums).map(sum -> sum * sum).sum())
                / freedom);
    return new Friedman(
        means,
        p,
        p > level
            ? Double.POSITIVE_INFINITY
            : TDistribution.of(freedom).inverseSurvivalProbability(level / 2) * error / b);
  }
}
