package atoll.internal.engine.algorithm.walk;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.support.Rng;
import org.junit.jupiter.api.Test;

/** The shortcuts must decide exactly as the papers' formulas do. */
class AcceptanceTest {
  private interface Chance {
    double of(
        double firstOld, double firstNew, double secondOld, double secondNew, double temperature);
  }

  @Test
  void ratspFollowsItsScore() {
    assertFollows(
        Acceptance.relaxed(2.5, 1), (a, b, c, d, t) -> Math.exp(-(score(a, b) + score(c, d)) / t));
  }

  @Test
  void metropolisFollowsTheRise() {
    assertFollows(Acceptance.metropolis(), (a, b, c, d, t) -> Math.exp(-(b - a + d - c) / t));
  }

  @Test
  void annealingFollowsTheLogisticCurve() {
    assertFollows(
        Acceptance.logistic(), (a, b, c, d, t) -> 2 / (1 + Math.exp((b - a + d - c) / t)));
  }

  @Test
  void descentTakesOnlyShorterTours() {
    assertFollows(Acceptance.descent(), (a, b, c, d, t) -> b + d < a + c ? 1 : 0);
  }

  /** An edge of length 0 counts as 1 in the ratio. */
  private static double score(double old, double replacement) {
    double ratio = Math.max(1, replacement) / Math.max(1, old);
    return (replacement < old ? 2.5 / ratio : ratio) * (replacement - old);
  }

  private static void assertFollows(Acceptance rule, Chance chance) {
    Rng rng = new Rng(1);
    int taken = 0;
    for (int trial = 0; trial < 100_000; trial++) {
      int[] e = {rng.nextInt(20), rng.nextInt(40), rng.nextInt(20), rng.nextInt(40)};
      double temperature = 0.1 + 8 * rng.nextDouble();
      int luck = (int) rng.nextLong() >>> rng.nextInt(12);
      rule.at(temperature);
      double cost = rule.cost(e[0], e[1] - e[0], e[2], e[3] - e[2]);
      boolean takes =
          !rule.hopeless(e[1] - e[0], e[3] - e[2], luck)
              && rule.mayTake(cost, luck, 1)
              && rule.takes(cost, luck, 1);

      assertThat(takes)
          .isEqualTo(
              (Integer.toUnsignedLong(luck) + 0.5) / 0x1p32
                  < chance.of(e[0], e[1], e[2], e[3], temperature));
      taken += takes ? 1 : 0;
    }
    assertThat(taken).isBetween(10_000, 90_000);
  }
}
