package atoll.internal.experiments.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/**
 * The two-sided Mann-Whitney test, summed over strata whose values are ranked apart, as in van
 * Elteren's test.
 *
 * <p>The library's test takes one stratum, and with ties it turns to the normal approximation,
 * which calls three equal values against three others significant. Runs often tie, so small samples
 * get their exact distribution here, and large ones a continuity correction as wide as their ties.
 *
 * @param effect Vargha and Delaney's A: the chance that a value of the first sample is below one of
 *     the second in the same stratum, with a tie as a half
 * @param leastP the smallest p-value that samples of these sizes can give
 */
public record RankTest(double p, double effect, double leastP) {
  private static final int EXACT_VALUES = 40;
  private static final int EXACT_PAIRS = 2000;

  /** Tests the strata in which both samples have a value. */
  public static RankTest of(List<Samples> all) {
    List<Samples> strata = all.stream().filter(samples -> samples.pairs() > 0).toList();
    double pairs = strata.stream().mapToDouble(Samples::pairs).sum();
    double u = strata.stream().mapToDouble(Samples::u).sum();
    double extreme = 1;
    boolean small = pairs <= EXACT_PAIRS;
    for (Samples samples : strata) {
      extreme *= cleanSplit(samples.first().length, samples.second().length);
      small &= samples.first().length + samples.second().length <= EXACT_VALUES;
    }
    double p;
    if (strata.size() == 1 && !strata.get(0).tied()) {
      p =
          MannWhitneyUTest.withDefaults()
              .test(strata.get(0).first(), strata.get(0).second())
              .getPValue();
    } else {
      p = small ? exact(strata, u) : approximate(strata, Math.abs(u - pairs / 2));
    }
    return new RankTest(Math.min(1, p), 1 - u / pairs, Math.min(1, 2 * extreme));
  }

  /** The fewest values in each sample of each stratum with which p can get down to a level. */
  public static int sizeNeeded(int strata, double level) {
    int size = 1;
    while (2 * Math.pow(cleanSplit(size, size), strata) > level) {
      size++;
    }
    return size;
  }

  /** The chance that a random deal gives the first sample all the smallest values. */
  private static double cleanSplit(int first, int second) {
    return HypergeometricDistribution.of(first + second, first, first).probability(first);
  }

  private static double exact(List<Samples> strata, double u) {
    double[] chances = {1};
    for (Samples samples : strata) {
      double[] own = samples.distribution();
      double[] joint = new double[chances.length + own.length - 1];
      for (int i = 0; i < chances.length; i++) {
        for (int j = 0; j < own.length; j++) {
          joint[i + j] += chances[i] * own[j];
        }
      }
      chances = joint;
    }
    int seen = (int) (2 * u);
    return 2
        * Math.min(
            Arrays.stream(chances, 0, seen + 1).sum(),
            Arrays.stream(chances, seen, chances.length).sum());
  }

  private static double approximate(List<Samples> strata, double deviation) {
    double variance = strata.stream().mapToDouble(Samples::variance).sum();
    double correction = strata.stream().mapToDouble(Samples::widestStep).max().orElse(0) / 2;
    return variance == 0
        ? 1
        : 2
            * NormalDistribution.of(0, Math.sqrt(variance))
                .survivalProbability(deviation - correction);
  }
}
