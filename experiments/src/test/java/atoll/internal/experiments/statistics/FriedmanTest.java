package atoll.internal.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FriedmanTest {
  /** The p-value is SciPy's, and the margin that of a least significant difference on the ranks. */
  @Test
  void itAgreesWithAnIndependentAnswerOnTiedRanks() {
    Friedman test =
        Friedman.of(
            List.of(
                new double[] {3, 1, 2, Double.POSITIVE_INFINITY},
                new double[] {2, 1, 3, 8},
                new double[] {2, 2, 5, 7},
                new double[] {4, 1, 3, 6},
                new double[] {1, 2, 3, 9},
                new double[] {3, 1, 3, 4}),
            0.05);
    assertThat(test.meanRanks())
        .containsExactly(new double[] {13 / 6.0, 1.25, 31 / 12.0, 4}, within(1e-12));
    assertThat(test.p()).isCloseTo(0.002153721232187857, within(1e-12));
    assertThat(test.margin()).isCloseTo(0.7394943414282208, within(1e-9));
  }

  @Test
  void valuesThatAllTieShowNothing() {
    assertThat(Friedman.of(Collections.nCopies(9, new double[] {4, 4, 4}), 0.05).margin())
        .isInfinite();
  }
}
