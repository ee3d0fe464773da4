package atoll.internal.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.bound.AlphaNearness;
import atoll.internal.engine.bound.HeldKarp;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.costs.FullTables;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What precedes a search must not grow faster than the input. */
class PreparationWorkTest {
  /** Counts the distances that are asked of a graph. */
  private static final class Counted extends Distances {
    private final Graph graph;
    private long asked;

    Counted(Graph graph) {
      this.graph = graph;
    }

    @Override
    long between(int a, int b) {
      asked++;
      return graph.distance(a, b);
    }

    @Override
    int @Nullable [] linked(int city) {
      return graph.linked(city);
    }

    @Override
    long unlinked() {
      return graph.unlinkedDistance();
    }

    @Override
    Distances select(int[] cities) {
      throw new UnsupportedOperationException();
    }

    @Override
    @Nullable Embedding embedding() {
      return null;
    }
  }

  /** A ring with legs to the next four places, either way. */
  private static SparseCosts roads(int places, boolean symmetric) {
    return SparseCosts.of(
        places,
        legs -> {
          Random random = new Random(places);
          for (int leg = 0; leg < 4 * places; leg++) {
            int to = (leg / 4 + 1 + leg % 4) % places;
            int cost = 1 + random.nextInt(1000);
            legs.visit(leg / 4, to, cost);
            legs.visit(to, leg / 4, symmetric ? cost : 1 + random.nextInt(1000));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void candidatesAndAFirstTourOfAnEdgeListMeasureFewOfItsPairs(boolean symmetric) {
    int places = 3000;
    Graph graph = (Graph) Reduction.of(Problem.of("", roads(places, symmetric))).instance();
    Counted counted = new Counted(graph);
    int[] fixed = IntStream.range(0, symmetric ? 0 : graph.size()).toArray();
    Graph watched = new Graph(graph.size(), counted, fixed, Graph.NONE, 1, graph.traits());

    Neighbours near =
        AlphaNearness.candidates(watched, 5, AlphaNearness.DEFAULT_EFFORT, Cancellation.NEVER)
            .neighbours();
    int[] tour = Construction.greedy(watched, near, null, Cancellation.NEVER);

    graph.verify(tour, graph.length(tour));
    assertThat(counted.asked).isLessThan(1000L * places);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true", "false, true"})
  void anEdgeListHasTheBoundOfItsMatrix(boolean symmetric, boolean open) {
    SparseCosts roads = roads(60, symmetric);
    Problem listed = Problem.of("", roads).withRoute(Route.of(open, 3, Route.ANY));
    double full = heldKarp(listed.withCosts(FullTables.of(roads, "")));
    assertThat(heldKarp(listed)).isBetween(0.99 * full, 1.01 * full);
  }

  private static double heldKarp(Problem problem) {
    Graph graph = (Graph) Reduction.of(problem).instance();
    HeldKarp ascent = new HeldKarp(graph, Cancellation.NEVER);
    for (int step = 1; step <= 1000; step++) {
      ascent.step(0.3 * Math.pow(0.993, step));
      if (step % 40 == 0) {
        ascent.prove();
      }
    }
    return ascent.prove() / graph.scale();
  }

  @Test
  void checkingWindowsCopiesNoTableAndStillFindsAClash() {
    int places = 3500;
    double[] times = new double[places * places];
    Arrays.fill(times, 10);
    double[] earliest = IntStream.range(0, places).mapToDouble(place -> 10 * place).toArray();
    double[] latest = Arrays.stream(earliest).map(time -> time + 1).toArray();
    latest[0] = Double.POSITIVE_INFINITY;
    Windows windows = new Windows(earliest, latest, new double[0], new double[0], Objective.COST);
    Problem day = Problem.of("", TimeBands.constant(0, new double[places], times, windows));

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Validation.check(day);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000L * places);

    earliest[3400] = earliest[3300];
    latest[3400] = latest[3300];
    assertThatThrownBy(() -> Validation.check(day))
        .hasMessageContaining("place 3301 and place 3401 cannot both be met");
  }

  @Test
  void aFarOutlierDoesNotSpoilTheQuickOrder() {
    double[] xs = new Random(1).doubles(4000).toArray();
    Problem near = Problem.of("", new Points(2, xs.clone(), Metric.EUCLIDEAN));
    xs[0] = 1e9;
    Reduction far = Reduction.of(Problem.of("", new Points(2, xs, Metric.EUCLIDEAN)));
    // A curve through n points of the unit square is about as long as the root of n.
    assertThat(near.length(far.toPlaces(Construction.quick((Graph) far.instance()))))
        .isLessThan(1.1 * Math.sqrt(2000));
  }

  @Test
  void manyLegsOnTheGlobeAddUpToTheHaversineFormulasLength() {
    Random random = new Random(2);
    double[] degrees = new double[2 * 3000];
    double expected = 0;
    for (int at = 2; at < degrees.length; at += 2) {
      double step = at % 10 == 0 ? 90 : Math.pow(10, -6 * random.nextDouble());
      degrees[at] = Math.max(-90, Math.min(90, degrees[at - 2] + step * random.nextGaussian()));
      degrees[at + 1] = degrees[at - 1] + step * random.nextGaussian();
      double haversine =
          Math.pow(Math.sin(Math.toRadians(degrees[at] - degrees[at - 2]) / 2), 2)
              + Math.cos(Math.toRadians(degrees[at]))
                  * Math.cos(Math.toRadians(degrees[at - 2]))
                  * Math.pow(Math.sin(Math.toRadians(degrees[at + 1] - degrees[at - 1]) / 2), 2);
      expected += 2 * Metric.EARTH_RADIUS * Math.asin(Math.sqrt(haversine));
    }
    Problem path =
        Problem.of("", new Points(2, degrees, Metric.GREAT_CIRCLE))
            .withRoute(Route.of(true, Route.ANY, Route.ANY));
    int[] order = IntStream.range(0, 3000).toArray();
    assertThat(path.length(order))
        .isCloseTo(expected, within(1e-7))
        .isEqualTo(path.runningTotals(order)[2999]);
  }
}
