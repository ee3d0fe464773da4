package atoll.internal.formats.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final double NO = Matrix.FORBIDDEN;

  private final Rng rng = new Rng(1);
  private final Problem five = Problem.of("five", SmallProblems.matrix(5, true, 0, 9, rng));

  @Test
  void acceptsFixedEdgesExactlyWhenSomeOrderKeepsThem() {
    int[] verdicts = new int[2];
    for (int round = 0; round < 400; round++) {
      int size = 2 + rng.nextInt(5);
      int[] pairs = new int[2 * (1 + rng.nextInt(size))];
      Arrays.setAll(
          pairs,
          i -> i % 2 == 0 ? rng.nextInt(size) : (pairs[i - 1] + 1 + rng.nextInt(size - 1)) % size);
      for (Problem mix :
          SmallProblems.mixes(SmallProblems.matrix(size, round % 2 == 0, 0, 9, rng), rng)) {
        Problem problem = mix.withFixedEdges(pairs);
        boolean possible = Double.isFinite(SmallProblems.optimum(problem));
        assertThat(passes(() -> Validation.check(problem)))
            .as("%s %s", problem.route(), Arrays.toString(pairs))
            .isEqualTo(possible);
        verdicts[possible ? 1 : 0]++;
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(1000);
  }

  @Test
  void neverRefusesAProblemThatHasATour() {
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      for (Problem problem :
          SmallProblems.mixes(
              SmallProblems.matrix(1 + round % 5, round % 2 == 0, 0.5, 9, rng), rng)) {
        if (!passes(() -> Validation.check(problem))) {
          assertThat(SmallProblems.optimum(problem)).isInfinite();
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(200);
  }

  @Test
  void acceptsExactlyTheOrdersThatKeepAPath() {
    for (int round = 0; round < 6; round++) {
      for (Problem problem :
          SmallProblems.mixes(SmallProblems.matrix(4, round % 2 == 0, 0, 9, rng), rng)) {
        Set<String> kept = new HashSet<>();
        SmallProblems.forEachOrder(problem, order -> kept.add(Arrays.toString(order)));
        Route anyEnds =
            problem.route().open() ? Route.of(true, Route.ANY, Route.ANY) : problem.route();
        SmallProblems.forEachOrder(
            problem.withFixedEdges().withRoute(anyEnds),
            order ->
                assertThat(passes(() -> Validation.checkOrder(problem, order)))
                    .isEqualTo(kept.contains(Arrays.toString(order))));
      }
    }
  }

  @Test
  void namesBadNumbers() {
    assertRefused(Problem.of("none", new Matrix(0, new double[0])), "no places");
    assertRefused(
        Problem.of("p", new Points(1, new double[] {0, Double.NaN}, Metric.EUCLIDEAN)),
        "a coordinate of place 2 is NaN");
    assertRefused(
        Problem.of("p", new Points(1, new double[] {1e200}, Metric.EUCLIDEAN)),
        "from -1e100 to 1e100");
    assertRefused(
        Problem.of("p", new Points(2, new double[] {91, 0}, Metric.GREAT_CIRCLE)),
        "latitude of place 1");
    assertRefused(
        Problem.of("m", new Matrix(2, new double[] {Double.NaN, 1, -NO, 0})),
        "from place 2 to place 1 is -Infinity");
  }

  @Test
  void namesBadBands() {
    double[] table = {0, 1, 1, 0};
    assertRefused(timed(new double[] {3, 3}, table, table), "band 2 must start later than band 1");
    assertRefused(
        timed(new double[] {0}, new double[] {0, -1, 1, 0}),
        "in band 1, the time from place 1 to place 2 is -1.0");
    assertRefused(timed(new double[] {0}, new double[3]), "2 rows of 2 times");
    assertRefused(timed(new double[0]), "at least one band");
    assertRefused(timed(new double[] {0}, table).withFixedEdges(0, 1), "takes no fixed edges");
    assertThatThrownBy(
            () -> Validation.checkOrder(timed(new double[] {0}, table), new int[] {1, 0}))
        .hasMessage("the tour must start at place 1, not at place 2");
  }

  @Test
  void namesBadRoutesAndFixedEdges() {
    assertRefused(
        five.withRoute(Route.of(true, 5, Route.ANY)),
        "the start is place 6, but the places are numbered 1 to 5");
    assertRefused(five.withFixedEdges(0, 9), "a fixed edge names place 10");
    assertRefused(five.withFixedEdges(2, 2), "joins place 3 to itself");
    assertRefused(five.withFixedEdges(0, 1, 1, 2, 2, 0), "closes a loop of 3 places");
    assertRefused(five.withFixedEdges(0, 1, 0, 2, 0, 3), "three fixed edges meet at place 1");
  }

  @Test
  void namesPlacesThatAreCutOff() {
    Places names = Places.named(List.of("Quay", "Mill", "Farm"));
    Problem deadEnd =
        Problem.of("m", new Matrix(3, new double[] {0, 1, 1, 1, 0, 1, NO, NO, 0}))
            .withPlaces(names);
    assertRefused(deadEnd, "no leg leaves 'Farm'");
    Validation.check(deadEnd.withRoute(Route.of(true, Route.ANY, Route.ANY)));
    double[] twoIslands = {0, 1, NO, NO, 1, 0, NO, NO, NO, NO, 0, 1, NO, NO, 1, 0};
    assertRefused(
        Problem.of("m", new Matrix(4, twoIslands)), "no way from place 1 to place 3, place 4");
    assertThatThrownBy(() -> Validation.requireFeasible(deadEnd, new int[] {0, 1, 2}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("forbidden leg from 'Farm' to 'Quay'");
  }

  @Test
  void namesWhatIsWrongWithAnOrder() {
    assertThatThrownBy(() -> Validation.checkOrder(five, new int[] {0, 1, 2, 1, 4}))
        .hasMessage("the tour visits place 2 twice, as stops 2 and 4");
    assertThatThrownBy(() -> Validation.checkOrder(five, new int[] {0, 1, 2, 4}))
        .hasMessage("the tour visits 4 of the 5 places; it misses place 4");
    assertThatThrownBy(() -> Validation.checkOrder(five, new int[] {0, 7}))
        .hasMessageContaining("place 8");
  }

  private static Problem timed(double[] starts, double[]... times) {
    return Problem.of("timed", new TimeBands(0, new double[2], starts, times));
  }

  private static void assertRefused(Problem problem, String cause) {
    assertThatThrownBy(() -> Validation.check(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
