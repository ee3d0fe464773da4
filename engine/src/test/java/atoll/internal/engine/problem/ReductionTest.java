package atoll.internal.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.formats.check.Validation;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
  private static final double[] SCALES = {1e-6, 1, 1e3, 1e12, 1e90};

  private final Rng rng = new Rng(1);

  @ParameterizedTest
  @EnumSource(Metric.class)
  void keepsTheOptimumOfPointsAtAnyScale(Metric metric) {
    for (double scale : SCALES) {
      for (int dimensions = metric.spherical() ? 2 : 1;
          dimensions <= (metric.spherical() ? 2 : 3);
          dimensions++) {
        assertEveryMix(SmallProblems.points(2 + rng.nextInt(5), metric, dimensions, scale, rng));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsTheOptimumOfAMatrixAtAnyScale(boolean symmetric) {
    for (double scale : SCALES) {
      for (int size = 1; size <= 6; size++) {
        Matrix matrix = SmallProblems.matrix(size, symmetric, size % 2 * 0.3, scale, rng);
        assertEveryMix(matrix);
        assertEveryMix(new Matrix(size, Arrays.stream(matrix.values()).map(Math::rint).toArray()));
        assertEveryMix(
            new Matrix(
                size, Arrays.stream(matrix.values()).map(cost -> cost - scale / 2).toArray()));
      }
    }
  }

  @Test
  void keepsTheOptimumOfTimeDependentCostsAtAnyScale() {
    for (double scale : SCALES) {
      for (int size = 1; size <= 7; size++) {
        assertKeepsOptimum(
            Problem.of("timed", SmallProblems.bands(size, 3, size % 2 * 0.4, scale, rng)));
      }
    }
  }

  @Test
  void keepsTheOptimumAcrossTheDateLineAndAtThePoles() {
    double[] dateLine = {
      10, 179.99, 10.01, -179.99, 10.02, 180, 9.99, -180, 10, 179.9, 10, -179.95
    };
    double[] poles = {90, 0, 90, 120, 89.99, -170, 89.99, 10, -90, 0, -89.9, 45};
    assertEveryMix(new Points(2, dateLine, Metric.GREAT_CIRCLE));
    assertEveryMix(new Points(2, poles, Metric.GREAT_CIRCLE));
  }

  @Test
  void keepsTheOptimumOfIdenticalPointsAndOfPointsFarFromTheOrigin() {
    assertEveryMix(new Points(2, new double[10], Metric.EUCLIDEAN));
    double[] far =
        Arrays.stream(SmallProblems.points(6, Metric.EUCLIDEAN, 2, 1, rng).coordinates())
            .map(x -> x + 1e12)
            .toArray();
    assertEveryMix(new Points(2, far, Metric.EUCLIDEAN));
  }

  @Test
  void everyLegalTourOfADirectedGraphIsAnOrderOfPlaces() {
    for (Problem problem : SmallProblems.mixes(SmallProblems.matrix(3, false, 0, 9, rng), rng)) {
      Reduction reduction = Reduction.of(problem);
      Instance graph = reduction.instance();
      forEachCycle(
          graph,
          cities -> {
            int[] places = reduction.toPlaces(cities);
            Validation.checkOrder(problem, places);
            assertThat(graph.length(cities) / graph.scale())
                .isCloseTo(problem.length(places), within(1e-9));
          });
    }
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void distancesMatchTheMetricAndTheEmbeddingBoundsThem(Metric metric) {
    for (int size : new int[] {30, 1300}) {
      Points points = SmallProblems.points(size, metric, 2, 5000, rng);
      Reduction reduction = Reduction.of(Problem.of("points", points));
      Graph graph = (Graph) reduction.instance();
      Embedding space = graph.embedding();
      assertThat(space).isNotNull();
      int[] cityOf = reduction.toCities(IntStream.range(0, size).toArray());
      for (int trial = 0; trial < 200; trial++) {
        int from = rng.nextInt(size);
        int to = rng.nextInt(size);
        long distance = graph.distance(cityOf[from], cityOf[to]);
        assertThat(distance / graph.scale())
            .isCloseTo(points.distance(from, to), within(metric.rounded() ? 0 : 1e-6));
        double straight =
            Metric.EUCLIDEAN.between(
                space.coordinates(),
                cityOf[from] * space.dimensions(),
                cityOf[to] * space.dimensions(),
                space.dimensions());
        assertThat(straight * space.floor() - 1).isLessThanOrEqualTo((double) distance);
      }
    }
  }

  @Test
  void aPartHasTheDistancesOfTheWholeAndItsOwnFixedEdges() {
    Costs[] kinds = {
      SmallProblems.points(12, Metric.EUCLIDEAN, 2, 1, rng),
          SmallProblems.points(12, Metric.GREAT_CIRCLE, 2, 1, rng),
      SmallProblems.points(12, Metric.GEO, 2, 1, rng),
          SmallProblems.points(1300, Metric.MANHATTAN, 3, 1, rng),
      SmallProblems.matrix(12, true, 0.2, 1, rng), SmallProblems.matrix(12, false, 0.2, 1, rng)
    };
    for (Costs costs : kinds) {
      for (Problem problem : SmallProblems.mixes(costs, rng)) {
        Graph whole = (Graph) Reduction.of(problem).instance();
        int[] cities = {0, 1, 4, 5, 9, whole.size() - 1};
        Graph part = whole.part(cities, new int[] {2, 4});
        for (int pair = 0; pair < 36; pair++) {
          assertThat(part.distance(pair / 6, pair % 6))
              .isEqualTo(whole.distance(cities[pair / 6], cities[pair % 6]));
          assertThat(part.isFixed(pair / 6, pair % 6)).isEqualTo(pair == 16 || pair == 26);
        }
        assertThat(part.hub()).isEqualTo(whole.hub() == Graph.NONE ? Graph.NONE : 5);
        Embedding space = part.embedding();
        assertThat(space == null ? 0 : space.size())
            .isEqualTo(costs instanceof Matrix ? 0 : problem.route().open() ? 5 : 6);
      }
    }
  }

  @Test
  void anInstanceRefusesWhatIsNotItsTour() {
    Instance graph =
        Reduction.of(Problem.of("m", SmallProblems.matrix(4, true, 0, 9, rng)).withFixedEdges(0, 2))
            .instance();
    int[] kept = {0, 2, 1, 3};
    int[] broken = {0, 1, 2, 3};
    assertThatThrownBy(() -> graph.verify(kept, graph.length(kept) - 1))
        .hasMessageContaining("claims length");
    assertThatThrownBy(() -> graph.verify(broken, graph.length(broken)))
        .hasMessageContaining("fixed edge");
    assertThatThrownBy(() -> graph.verify(new int[] {0, 2, 2, 3}, 0))
        .hasMessageContaining("repeats");
  }

  private void assertEveryMix(Costs costs) {
    SmallProblems.mixes(costs, rng).forEach(ReductionTest::assertKeepsOptimum);
  }

  /** Finds the instance's shortest tour by brute force, and compares it with the problem's. */
  private static void assertKeepsOptimum(Problem problem) {
    Reduction reduction = Reduction.of(problem);
    Instance instance = reduction.instance();
    int[][] best = {null};
    Consumer<int[]> keepBest =
        cities -> {
          if (best[0] == null || instance.length(cities) < instance.length(best[0])) {
            best[0] = cities.clone();
          }
        };
    if (instance.traits().contains(Trait.ASYMMETRIC)) {
      SmallProblems.forEachOrder(problem, order -> keepBest.accept(reduction.toCities(order)));
    } else {
      forEachCycle(instance, keepBest);
    }
    int[] places = reduction.toPlaces(best[0]);
    Validation.checkOrder(problem, places);
    double optimum = SmallProblems.optimum(problem);
    double tolerance = Double.isFinite(optimum) ? 1e-9 * Math.abs(optimum) : 0;
    assertThat(problem.length(places)).as("%s", problem).isCloseTo(optimum, within(tolerance));
    int[] again = reduction.toCities(places);
    instance.verify(again, instance.length(best[0]));
    assertThat(instance.length(again)).isBetween(0L, 1L << 56);
    assertThat(reduction.toPlaces(again)).isEqualTo(places);
  }

  private static void forEachCycle(Instance instance, Consumer<int[]> visitor) {
    int size = instance.size();
    SmallProblems.forEachOrder(
        Problem.of("cycles", new Matrix(size, new double[size * size])),
        cities -> {
          if (instance.allows(cities)) {
            visitor.accept(cities);
          }
        });
  }
}
