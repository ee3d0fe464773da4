package atoll.internal.engine.crossover;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Rewiring;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeSplicerTest {
  /** The tour after some reversals. */
  private static Tour reversed(Graph graph, Tour tour, int reversals, int longest, Rng rng) {
    int[] cities = tour.cities().clone();
    for (int done = 0; done < reversals; done++) {
      int i = rng.nextInt(cities.length);
      for (int j = Math.min(cities.length - 1, i + rng.nextInt(longest)); i < j; i++, j--) {
        int held = cities[i];
        cities[i] = cities[j];
        cities[j] = held;
      }
    }
    return Tour.of(graph, cities);
  }

  /** The edges from one tour to another, whichever is shorter. */
  private static TourChange change(Graph graph, Tour from, Tour to) {
    return StrandJoins.change(
        graph,
        NeighbourLists.quadrant(graph, 4, Cancellation.NEVER),
        new Tour(from.cities(), 1),
        new Tour(to.cities(), 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 40, 3000})
  void aPiecewiseTourFollowsEveryChangeAndItsVersionsStayAsTheyWere(int size) {
    Rng rng = new Rng(size);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, size, rng);
    Tour current = Tour.of(graph, rng.permutation(size));
    PiecewiseTour tour = new PiecewiseTour(current.cities());
    for (int step = 0; step < 150; step++) {
      Supplier<int[]> before = tour.version();
      int[] listed = before.get();
      Tour next = reversed(graph, current, 1 + rng.nextInt(6), size, rng);
      TourChange change = change(graph, current, next);
      if (change.isEmpty()) {
        continue;
      }
      PiecewiseTour fresh = new PiecewiseTour(listed);
      fresh.apply(Rewiring.of(fresh, change.removed(), change.added()));

      tour.apply(Rewiring.of(tour, change.removed(), change.added()));

      int[] cities = tour.version().get();
      assertThat(change(graph, new Tour(cities, 0), next).isEmpty()).isTrue();
      assertThat(Arrays.equals(cities, fresh.version().get()))
          .as("the segments do not show")
          .isTrue();
      assertThat(Arrays.equals(before.get(), listed)).isTrue();
      assertThat(
              IntStream.range(0, size)
                  .allMatch(
                      at ->
                          tour.rank(cities[at]) == at
                              && tour.next(cities[at]) == cities[(at + 1) % size]
                              && tour.previous(cities[(at + 1) % size]) == cities[at]))
          .isTrue();
      current = next;
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void staleAndUnlawfulChangesLeaveAValidTourOfTheStatedLength(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 60, rng));
    Tour base = Tour.of(graph, Construction.random(graph, rng));
    PiecewiseTour tour = new PiecewiseTour(base.cities());
    long length = base.length();
    for (int step = 0; step < 200; step++) {
      base = step % 5 == 0 ? new Tour(tour.version().get(), length) : base;
      TourChange change = change(graph, base, reversed(graph, base, 1 + rng.nextInt(4), 30, rng));
      if (step % 7 == 0 && !change.isEmpty()) {
        change.added()[0] = rng.nextInt(graph.size());
      }

      long gain = new ChangeSplicer(graph, tour).splice(change);

      assertThat(gain).isNotNegative();
      length -= gain;
      graph.verify(tour.version().get(), length);
    }
  }

  /** Two rows of five cities, with a wide gap that the change would leave unbridged. */
  @Test
  void aChangeThatSplitsTheTourIsMendedByItsJoinsOrElseRefused() {
    double[] xs = {0, 0, 10, 0, 20, 0, 1000, 0, 1010, 0, 1010, 10, 1000, 10, 20, 10, 10, 10, 0, 10};
    Reduction reduction = Reduction.of(Problem.of("", new Points(2, xs, Metric.ROUNDED_EUCLIDEAN)));
    Graph graph = (Graph) reduction.instance();
    int[] city = reduction.toCities(IntStream.range(0, 10).toArray());
    int[] crossed = reduction.toCities(new int[] {0, 1, 3, 4, 5, 6, 8, 7, 2, 9});
    int[] removed = {city[1], city[3], city[6], city[8], city[2], city[9]};
    int[] added = {city[3], city[6], city[1], city[2], city[8], city[9]};
    int[] join = {city[2], city[7], city[3], city[6]};
    PiecewiseTour tour = new PiecewiseTour(crossed);

    assertThat(new ChangeSplicer(graph, tour).splice(new TourChange(removed, added, new int[0])))
        .isZero();
    long gain = new ChangeSplicer(graph, tour).splice(new TourChange(removed, added, join));

    assertThat(graph.length(crossed) - gain).isEqualTo(2040);
    assertThat(reduction.toPlaces(tour.version().get())).isSorted();
  }
}
