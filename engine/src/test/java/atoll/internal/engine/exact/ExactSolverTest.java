package atoll.internal.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolverTest {
  @ParameterizedTest
  @CsvSource({"true, 0", "true, 0.4", "false, 0", "false, 0.4"})
  void agreesWithBruteForceOnEveryRouteUpToNinePlaces(boolean symmetric, double forbidden) {
    Rng rng = new Rng(1);
    for (int size = 1; size <= 9; size++) {
      for (int round = 0; round < (size < 7 ? 12 : 1); round++) {
        SmallProblems.mixes(SmallProblems.matrix(size, symmetric, forbidden, 100, rng), rng)
            .forEach(ExactSolverTest::assertOptimal);
      }
    }
  }

  @Test
  void agreesWithBruteForceOnNegativeCosts() {
    Rng rng = new Rng(2);
    double[] costs =
        Arrays.stream(SmallProblems.matrix(7, false, 0.1, 100, rng).values())
            .map(cost -> cost - 70)
            .toArray();
    SmallProblems.mixes(new Matrix(7, costs), rng).forEach(ExactSolverTest::assertOptimal);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void agreesWithBruteForceOnTimeDependentCosts(double forbidden) {
    Rng rng = new Rng(3);
    for (int size = 1; size <= 9; size++) {
      for (int bands = 1; bands <= 5; bands++) {
        assertOptimal(Problem.of("timed", SmallProblems.bands(size, bands, forbidden, 10, rng)));
      }
    }
  }

  @Test
  void takesAsFewForbiddenLegsAsItCan() {
    Rng rng = new Rng(4);
    int hopeless = 0;
    for (int round = 0; round < 20; round++) {
      for (Problem problem :
          SmallProblems.mixes(SmallProblems.matrix(6, round % 2 == 0, 0.75, 1, rng), rng)) {
        long[] fewest = {Long.MAX_VALUE};
        SmallProblems.forEachOrder(
            problem, order -> fewest[0] = Math.min(fewest[0], forbiddenLegs(problem, order)));
        int[] order = ExactSolver.solve(problem, Cancellation.NEVER);
        Validation.checkOrder(problem, order);
        assertThat(forbiddenLegs(problem, order)).isEqualTo(fewest[0]);
        hopeless += fewest[0] > 0 ? 1 : 0;
      }
    }
    assertThat(hopeless).isGreaterThan(100);
  }

  @Test
  void writesATourAsASearchWould() {
    Rng rng = new Rng(5);
    for (Problem problem :
        SmallProblems.mixes(SmallProblems.points(8, Metric.EUCLIDEAN, 2, 1, rng), rng)) {
      Reduction reduction = Reduction.of(problem);
      int[] order = ExactSolver.solve(problem, Cancellation.NEVER);
      assertThat(reduction.toPlaces(reduction.toCities(order))).isEqualTo(order);
    }
  }

  @Test
  void solvesTheFourDimensionalBox() {
    Problem problem = Generators.generate("hypercuboid:4:0.05");
    assertThat(problem.size()).isLessThanOrEqualTo(ExactSolver.instantUpTo(problem));
    assertThat(problem.length(ExactSolver.solve(problem, Cancellation.NEVER)))
        .isCloseTo(8 + 4 * 1.05 + 2 * 1.1 + 2 * 1.15, within(1e-9));
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(() -> ExactSolver.solve(Generators.generate("uniform:14"), () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesATableThatCannotFit() {
    assertThatThrownBy(
            () -> ExactSolver.solve(Generators.generate("uniform:40"), Cancellation.NEVER))
        .hasMessageContaining("at most 21 places");
  }

  private static void assertOptimal(Problem problem) {
    int[] order = ExactSolver.solve(problem, Cancellation.NEVER);
    Validation.checkOrder(problem, order);
    assertThat(problem.length(order))
        .as("%s", problem)
        .isCloseTo(SmallProblems.optimum(problem), within(1e-9));
  }

  private static long forbiddenLegs(Problem problem, int[] order) {
    return IntStream.range(problem.route().open() ? 1 : 0, order.length)
        .filter(
            i ->
                problem.costs().advance(0, order[Math.floorMod(i - 1, order.length)], order[i])
                    == Matrix.FORBIDDEN)
        .count();
  }
}
