package atoll.internal.experiments.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Two samples that can be ranked together. Values may be infinite. */
public record Samples(double[] first, double[] second) {
  /** The number of ways to pick one value from each. */
  double pairs() {
    return (double) first.length * second.length;
  }

  /** Mann and Whitney's U: the pairs in which the first's value is larger, with a tie as a half. */
  double u() {
    return MannWhitneyUTest.withDefaults().statistic(first, second);
  }

  /** The ranks of all the values, rising; tied values share their mean rank. */
  double[] ranks() {
    return new NaturalRanking()
        .apply(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).sorted().toArray());
  }

  boolean tied() {
    return Arrays.stream(ranks()).distinct().count() < first.length + second.length;
  }

  /** The variance of U when the values are dealt to the two samples at random. */
  double variance() {
    double size = first.length + second.length;
    double middle = (size + 1) / 2;
    return pairs()
        * Arrays.stream(ranks()).map(rank -> (rank - middle) * (rank - middle)).sum()
        / (size * (size - 1));
  }

  /** The most that U changes when two neighbouring values change sides. */
  double widestStep() {
    double[] ranks = ranks();
    double widest = 0;
    for (int i = 1; i < ranks.length; i++) {
      widest = Math.max(widest, ranks[i] - ranks[i - 1]);
    }
    return widest;
  }

  /** The chance of each value of 2U when the values are dealt at random. */
  double[] distribution() {
    int m = first.length;
    int least = m * (m + 1);
    int most = least + 2 * m * second.length;
    // ways[k][s] counts the sets of k values so far whose doubled ranks add up to s.
    double[][] ways = new double[m + 1][most + 1];
    ways[0][0] = 1;
    for (double rank : ranks()) {
      int doubled = (int) (2 * rank);
      for (int k = m; k > 0; k--) {
        for (int sum = doubled; sum <= most; sum++) {
          ways[k][sum] += ways[k - 1][sum - doubled];
        }
      }
    }
    double all = Arrays.stream(ways[m]).sum();
    return Arrays.stream(ways[m], least, most + 1).map(count -> count / all).toArray();
  }
}
