package atoll.internal.prover.ascent;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Days;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LowerBoundTest {
  private static double of(Problem problem) {
    LowerBound bound = new LowerBound(Reduction.of(problem));
    bound.raiseTo(Integer.MAX_VALUE, NEVER);
    return bound.proven();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void isNeverAboveTheOptimumAndMostlyMeetsItOnSmallProblems(Shape shape) {
    Rng rng = new Rng(1);
    int tight = 0;
    for (int round = 0; round < 30; round++) {
      Problem problem = AwkwardGraphs.problem(shape, 1 + round / 3, rng);
      double optimum = problem.length(ExactSolver.solve(problem, NEVER));
      double bound = of(problem);
      assertThat(bound).as("round %d", round).isLessThanOrEqualTo(optimum);
      tight += optimum - bound <= 0.01 * Math.abs(optimum) + 1e-9 ? 1 : 0;
    }
    assertThat(tight).isGreaterThanOrEqualTo(25);
  }

  @Test
  void isNeverAboveTheOptimumOfADay() {
    Rng rng = new Rng(18);
    for (int kind = 0; kind < 8 * 24; kind++) {
      Problem day =
          Days.random(
              2 + kind / 24,
              1 + 2 * (kind % 2),
              Days.ROUTES.get(kind / 4 % 6),
              Objective.values()[kind / 2 % 2],
              rng.nextInt(3) * 0.6,
              rng);
      double optimum = Days.optimum(day);
      if (Double.isFinite(optimum)) {
        assertThat(of(day)).isLessThanOrEqualTo(optimum + 1e-9);
      }
    }
  }

  @Test
  void timeBandsCountEachLegAtItsFastestWithService() {
    double[] slow = {0, 4, 4, 4, 0, 4, 4, 4, 0};
    double[] fast = {0, 1, 1, 1, 0, 1, 1, 1, 0};
    TimeBands bands =
        new TimeBands(
            0, new double[] {9, 0.5, 0.25}, new double[] {0, 2}, new double[][] {slow, fast});
    assertThat(of(Problem.of("bands", bands))).isBetween(3.7499, 3.75);
  }

  @Test
  void aCancelledRunKeepsWhatItHasProven() {
    Problem problem = Problem.of("cut short", AwkwardGraphs.costs(Shape.UNIFORM, 200, new Rng(3)));
    LowerBound bound = new LowerBound(Reduction.of(problem));
    AtomicInteger polls = new AtomicInteger();
    assertThatThrownBy(() -> bound.raiseTo(1, () -> polls.incrementAndGet() > 400))
        .isInstanceOf(CancellationException.class);
    assertThat(bound.proven()).isStrictlyBetween(0.8 * of(problem), of(problem));
  }

  @Test
  void oneThatCatchesUpIsWhereTheOtherWas() {
    Reduction reduction =
        Reduction.of(Problem.of("", AwkwardGraphs.costs(Shape.UNIFORM, 2000, new Rng(3))));
    LowerBound sliced = new LowerBound(reduction);
    LowerBound late = new LowerBound(reduction);
    sliced.raiseTo(1, NEVER);
    double first = sliced.proven();
    sliced.raiseTo(2, NEVER);
    late.raiseTo(2, NEVER);
    assertThat(late.isFinished()).isFalse();
    assertThat(late.proven()).isEqualTo(sliced.proven()).isGreaterThan(first);
  }

  @ParameterizedTest
  @CsvSource({
    "pr1002.tsp, 259045, 1.5",
    "p654.tsp, 34643, 1.5",
    "gr202.tsp, 40160, 1.5",
    "si175.tsp, 21407, 1.5",
    "ftv70.atsp, 1950, 3"
  })
  void isCloseUnderPublishedOptima(String file, double optimum, double percent) {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/" + file), ReadOptions.AUTO).problem();
    assertThat(of(problem)).isBetween(optimum * (1 - percent / 100), optimum);
  }
}
