package atoll.internal.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected figures are SciPy's, unless their working is shown. */
class IntervalsTest {
  @Test
  void aMeanHasStudentsInterval() {
    assertEstimate(
        Intervals.mean(List.of(new double[] {2, 4, 4, 4, 5, 5, 7, 9})), 5, 3.21251208, 6.78748792);
  }

  @Test
  void groupsWeighTheSameAndOnlyTheirInnerSpreadCounts() {
    // Welch's interval for the sum of the two means, halved.
    assertEstimate(
        Intervals.mean(List.of(new double[] {1, 2, 6}, new double[] {100, 101, 103, 108, 113})),
        54,
        50.47987208,
        57.52012792);
  }

  @Test
  void oneValueHasNoIntervalAndEqualValuesHaveNoWidth() {
    assertThat(Intervals.mean(List.of(new double[] {3}))).isEqualTo(Estimate.bare(3));
    assertEstimate(Intervals.mean(List.of(new double[] {3, 3})), 3, 3, 3);
    assertThat(Intervals.mean(List.of(new double[0]))).isEqualTo(Estimate.UNKNOWN);
  }

  @Test
  void aProportionHasTheExactInterval() {
    assertEstimate(Intervals.proportion(7, 10), 0.7, 0.34754715, 0.93326049);
    assertEstimate(Intervals.proportion(0, 5), 0, 0, 0.52182375);
    assertEstimate(Intervals.proportion(20, 20), 1, 0.83156653, 1);
  }

  @Test
  void theBootstrapFindsTheBinomialQuantiles() {
    // Resampling 50 ones among 100 values is binomial, with 2.5% and 97.5% points at 40 and 60.
    List<Integer> values = IntStream.range(0, 100).mapToObj(i -> i % 2).toList();
    Estimate ones =
        Intervals.bootstrap(
            List.of(values), groups -> groups.get(0).stream().mapToInt(i -> i).sum());
    assertThat(ones.value()).isEqualTo(50);
    assertThat(ones.low()).isCloseTo(40, within(1.0));
    assertThat(ones.high()).isCloseTo(60, within(1.0));
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    // In rising order: 4 × 0.005, 3 × 0.01, 2 × 0.03, and 1 × 0.04 raised to the one before.
    assertThat(Holm.correct(0.01, 0.04, 0.03, 0.005))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(Holm.correct(0.6, 0.9)).containsExactly(1, 1);
  }

  private static void assertEstimate(Estimate estimate, double... expected) {
    assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
        .containsExactly(expected, within(1e-7));
  }
}
