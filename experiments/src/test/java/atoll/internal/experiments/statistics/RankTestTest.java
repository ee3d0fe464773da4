package atoll.internal.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected figures are SciPy's, unless their working is shown. */
class RankTestTest {
  private static final double MISS = Double.POSITIVE_INFINITY;

  @Test
  void matchesTheExactTestWithoutTies() {
    RankTest test = test(new double[] {19, 22, 16, 29, 24}, new double[] {20, 11, 17, 12});
    assertThat(test.p()).isCloseTo(1.0 / 9, within(1e-12));
    assertThat(test.effect()).isCloseTo(3.0 / 20, within(1e-12));
  }

  @Test
  void matchesThePermutationTestWithTies() {
    RankTest test = test(new double[] {1, 1, 2, 3, 3, 5}, new double[] {2, 3, 5, 5, 6, 8, 8});
    assertThat(test.p()).isCloseTo(0.04312354312, within(1e-10));
    assertThat(test.effect()).isCloseTo(1 - 6.5 / 42, within(1e-12));
  }

  @Test
  void threeHitsAgainstThreeMissesAreNotSignificant() {
    // Two of the 20 ways to deal six values are this lopsided.
    RankTest test = test(new double[] {1, 1, 1}, new double[] {MISS, MISS, MISS});
    assertThat(test.p()).isCloseTo(0.1, within(1e-12));
    assertThat(test.leastP()).isCloseTo(0.1, within(1e-12));
    assertThat(test.effect()).isEqualTo(1);
  }

  @Test
  void largeSamplesOfMostlyEqualValuesAgreeWithFishersTest() {
    double[] fourMisses = IntStream.range(0, 100).mapToDouble(i -> i < 4 ? MISS : 0).toArray();
    assertThat(test(new double[100], fourMisses).p()).isCloseTo(0.1212, within(0.015));
    assertThat(test(new double[100], new double[100]).p()).isEqualTo(1);
  }

  @Test
  void largeStrataAgreeWithAMillionPermutations() {
    RankTest test =
        RankTest.of(
            List.of(
                new Samples(cycle(40, 7), cycle(45, 9)), new Samples(cycle(40, 5), cycle(40, 6))));
    assertThat(test.p()).isCloseTo(0.0303, within(0.005));
    assertThat(test.effect()).isCloseTo(0.59676471, within(1e-8));
  }

  @Test
  void twoStrataAgreeWithListingEveryDeal() {
    Rng rng = new Rng(1);
    for (int round = 0; round < 30; round++) {
      Samples one = new Samples(draw(rng, 3), draw(rng, 4));
      Samples two = new Samples(draw(rng, 1 + rng.nextInt(3)), draw(rng, 3));
      List<Double> us = deals(one);
      List<Double> others = deals(two);
      double seen = us.get(0) + others.get(0);
      double[] sums =
          us.stream()
              .flatMapToDouble(u -> others.stream().mapToDouble(other -> u + other))
              .toArray();
      long tail =
          Math.min(
              DoubleStream.of(sums).filter(sum -> sum <= seen).count(),
              DoubleStream.of(sums).filter(sum -> sum >= seen).count());
      assertThat(RankTest.of(List.of(one, two)).p())
          .isCloseTo(Math.min(1, 2.0 * tail / sums.length), within(1e-12));
    }
  }

  @Test
  void samplesOfOneDistributionDifferAtMostOnceInTwenty() {
    Rng rng = new Rng(2);
    for (int size : new int[] {5, 30}) {
      long findings =
          IntStream.range(0, 1000)
              .filter(
                  round ->
                      RankTest.of(
                                  List.of(
                                      new Samples(draw(rng, size), draw(rng, size)),
                                      new Samples(draw(rng, size), draw(rng, size))))
                              .p()
                          <= 0.05)
              .count();
      assertThat(findings).isBetween(10L, 60L);
    }
  }

  @Test
  void saysHowManyValuesAFindingNeeds() {
    // 2 / C(6, 3) = 0.1 and 2 / C(8, 4) = 0.029; with two strata, 2 / 6² = 0.056 and 2 / 20² =
    // 0.005.
    assertThat(RankTest.sizeNeeded(1, 0.05)).isEqualTo(4);
    assertThat(RankTest.sizeNeeded(2, 0.05)).isEqualTo(3);
    assertThat(test(new double[0], new double[] {1}).leastP()).isEqualTo(1);
  }

  private static RankTest test(double[] first, double[] second) {
    return RankTest.of(List.of(new Samples(first, second)));
  }

  private static double[] cycle(int size, int period) {
    return IntStream.range(0, size).mapToDouble(i -> i % period).toArray();
  }

  private static double[] draw(Rng rng, int size) {
    return DoubleStream.generate(() -> rng.nextInt(4)).limit(size).toArray();
  }

  /** U for every way to deal the values, beginning with the actual one. */
  private static List<Double> deals(Samples samples) {
    double[] all =
        DoubleStream.concat(DoubleStream.of(samples.first()), DoubleStream.of(samples.second()))
            .toArray();
    List<Double> us = new ArrayList<>();
    for (int first = 0; first < 1 << all.length; first++) {
      if (Integer.bitCount(first) == samples.first().length) {
        double u = 0;
        for (int a = 0; a < all.length; a++) {
          for (int b = 0; b < all.length; b++) {
            u += (first >> a & ~first >> b & 1) * (1 + Math.signum(all[a] - all[b])) / 2;
          }
        }
        us.add(u);
      }
    }
    return us;
  }
}
