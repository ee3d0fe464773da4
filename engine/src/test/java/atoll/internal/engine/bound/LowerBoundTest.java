package atoll.internal.engine.bound;

import static atoll.internal.engine.support.Cancellation.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LowerBoundTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void isNeverAboveTheOptimumAndMostlyMeetsItOnSmallProblems(Shape shape) {
    Rng rng = new Rng(1);
    int tight = 0;
    for (int round = 0; round < 30; round++) {
      Problem problem = AwkwardGraphs.problem(shape, 1 + round / 3, rng);
      double optimum = problem.length(ExactSolver.solve(problem, NEVER));
      double bound = LowerBound.of(Reduction.of(problem), NEVER);
      assertThat(bound).as("round %d", round).isLessThanOrEqualTo(optimum);
      tight += optimum - bound <= 0.01 * Math.abs(optimum) + 1e-9 ? 1 : 0;
    }
    assertThat(tight).isGreaterThanOrEqualTo(25);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theExactTreeAgreesWithPrimUnderAnyPenalties(Shape shape) {
    Rng rng = new Rng(2);
    Graph graph = AwkwardGraphs.plain(shape, 150, rng);
    double spread = 4.0 * graph.length(Construction.quick(graph)) / graph.size();
    double[] penalties =
        DoubleStream.generate(() -> spread * (rng.nextDouble() - 0.5))
            .limit(graph.size())
            .toArray();
    EdgePool pool =
        new EdgePool(
            graph, NeighbourLists.nearest(graph, 2, NEVER), Construction.quick(graph), NEVER);
    double bound = new ExactTree(graph, new Apex(graph), NEVER).bound(penalties, pool);
    assertThat(bound).isCloseTo(oneTreeByPrim(graph, penalties), withinPercentage(1e-4));
  }

  private static double oneTreeByPrim(Graph graph, double[] penalties) {
    int last = graph.size() - 1;
    double[] reach = new double[last];
    boolean[] taken = new boolean[last];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    int[] from = new int[last];
    double total = -2 * Arrays.stream(penalties).sum();
    for (int city = 0, count = 1; count < last; count++) {
      taken[city] = true;
      int next = -1;
      for (int other = 0; other < last; other++) {
        if (!taken[other] && rank(graph, penalties, city, other) < reach[other]) {
          reach[other] = rank(graph, penalties, city, other);
          from[other] = city;
        }
        next = (!taken[other] && (next < 0 || reach[other] < reach[next])) ? other : next;
      }
      total += weight(graph, penalties, from[next], next);
      city = next;
    }
    return total
        + IntStream.range(0, last)
            .boxed()
            .sorted(Comparator.comparingDouble(city -> rank(graph, penalties, last, city)))
            .limit(2)
            .mapToDouble(city -> weight(graph, penalties, last, city))
            .sum();
  }

  private static double rank(Graph graph, double[] penalties, int a, int b) {
    return graph.isFixed(a, b) ? Double.NEGATIVE_INFINITY : weight(graph, penalties, a, b);
  }

  private static double weight(Graph graph, double[] penalties, int a, int b) {
    return graph.distance(a, b) + penalties[a] + penalties[b];
  }

  @Test
  void timeBandsCountEachLegAtItsFastestWithService() {
    double[] slow = {0, 4, 4, 4, 0, 4, 4, 4, 0};
    double[] fast = {0, 1, 1, 1, 0, 1, 1, 1, 0};
    TimeBands bands =
        new TimeBands(
            0, new double[] {9, 0.5, 0.25}, new double[] {0, 2}, new double[][] {slow, fast});
    assertThat(LowerBound.of(Reduction.of(Problem.of("bands", bands)), NEVER))
        .isBetween(3.7499, 3.75);
  }

  @Test
  void aCancelledRunReturnsWhatItHasProven() {
    Problem problem = Problem.of("cut short", AwkwardGraphs.costs(Shape.UNIFORM, 200, new Rng(3)));
    double[] bounds =
        IntStream.of(400, Integer.MAX_VALUE)
            .mapToDouble(
                limit -> {
                  AtomicInteger polls = new AtomicInteger();
                  return LowerBound.of(
                      Reduction.of(problem), () -> polls.incrementAndGet() > limit);
                })
            .toArray();
    assertThatThrownBy(() -> LowerBound.of(Reduction.of(problem), () -> true))
        .isInstanceOf(CancellationException.class);
    assertThat(bounds[0]).isStrictlyBetween(0.8 * bounds[1], bounds[1]);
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
    assertThat(LowerBound.of(Reduction.of(problem), NEVER))
        .isBetween(optimum * (1 - percent / 100), optimum);
  }
}
