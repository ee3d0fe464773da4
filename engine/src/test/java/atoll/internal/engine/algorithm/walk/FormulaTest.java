package atoll.internal.engine.algorithm.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Parameter<Formula> COUNT = Formula.counting("x.wait", "1", "a wait");
  private static final Parameter<Formula> LENGTH =
      Formula.measuring("x.heat", "1", "a temperature");

  @ParameterizedTest
  @CsvSource({
    "2*N^2, 51, 5202",
    "N^4/n, 51, 1353040",
    "N^3.5/n, 100, 2000000",
    "' 20 * N ', 318, 6360",
    "1e6, 5, 1000000",
    "N^4, 216, 2176782336",
    "N/N/2^2*8, 9, 2",
    "0, 9, 1"
  })
  void countsScaleWithCitiesAndIslands(String text, int cities, long expected) {
    assertThat(COUNT.parse(text).count(setup(row(cities, 1, Metric.EUCLIDEAN)), 1))
        .isEqualTo(expected);
  }

  @Test
  void aCountPastSixtyFourBitsIsNever() {
    Setup setup = setup(row(55_109, 1, Metric.EUCLIDEAN));

    assertThat(COUNT.parse("N^4").count(setup, 1)).isEqualTo(Formula.NEVER);
    assertThat(COUNT.parse("Never").count(setup, 1)).isEqualTo(Formula.NEVER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "N+1", "-3", "2N", "N^", "N**2", "1/0", "1e999", "L", "M", "N*"})
  void anythingElseIsRefusedByName(String text) {
    assertThatThrownBy(() -> COUNT.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x.wait must be a count");
  }

  @Test
  void theUnitIsOneOnlyForWholeNumbers() {
    // The three nearest cities in a long row are 1, 1 and 2 steps away.
    assertThat(inInputUnits("L", row(3000, 30, Metric.ROUNDED_EUCLIDEAN)))
        .isCloseTo(40, within(0.1));
    assertThat(inInputUnits("U", row(3000, 30, Metric.ROUNDED_EUCLIDEAN))).isEqualTo(1);
    assertThat(inInputUnits("U", row(3000, 6e-6, Metric.EUCLIDEAN))).isCloseTo(1e-6, within(1e-8));
    assertThat(inInputUnits("1.7", row(10, 0.01, Metric.EUCLIDEAN))).isEqualTo(1.7);
  }

  @Test
  void forbiddenLegsDoNotStretchTheTypicalEdge() {
    double[] ring = new double[64];
    Arrays.setAll(ring, cell -> Math.abs(cell / 8 - cell % 8) % 6 == 1 ? 5 : Matrix.FORBIDDEN);

    assertThat(inInputUnits("L", new Matrix(8, ring))).isEqualTo(5);
  }

  private static double inInputUnits(String text, Costs costs) {
    Setup setup = setup(costs);
    return LENGTH.parse(text).length(setup, LengthScales.of(setup.graph(), Cancellation.NEVER))
        / setup.instance().scale();
  }

  private static Costs row(int cities, double step, Metric metric) {
    return new Points(1, IntStream.range(0, cities).mapToDouble(i -> i * step).toArray(), metric);
  }

  private static Setup setup(Costs costs) {
    return new Setup(
        Reduction.of(Problem.of("test", costs)).instance(),
        Settings.DEFAULTS,
        1,
        5,
        Topology.STAR,
        true,
        null);
  }
}
