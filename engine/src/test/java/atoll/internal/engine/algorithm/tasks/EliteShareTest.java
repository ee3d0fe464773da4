package atoll.internal.engine.algorithm.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EliteShareTest {
  private static List<Tour> varied(Graph graph, int count, Rng rng) {
    return Stream.generate(() -> FirstTour.varied(graph, rng, Cancellation.NEVER))
        .limit(count)
        .toList();
  }

  private static RegionInstance region(Graph whole, CitySet cities, Tour best) {
    RegionView view =
        RegionView.of(new PiecewiseTour(best.cities()), cities, new int[whole.size()]);
    return RegionInstance.of(whole, cities.toArray(), view);
  }

  private static List<Tour> fit(List<Tour> tours, RegionInstance region) {
    List<KeptTours> parties = KeptTours.pack(CitySet.all(tours.get(0).size()), new int[0], tours);
    return new EliteShare(tours.size(), parties, new int[] {0})
        .toTours(region, FirstTour.neighbours(region.graph(), Cancellation.NEVER));
  }

  private static long edgesNotIn(Tour tour, Tour other) {
    ArrayTour one = new ArrayTour(tour.cities());
    ArrayTour two = new ArrayTour(other.cities());
    return IntStream.range(0, tour.size()).filter(city -> !two.joins(city, one.next(city))).count();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void toursComeBackWholeInTheirOwnRegionAndValidInAnyOther(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 120, rng));
    List<Tour> tours = varied(graph, 6, rng);
    Tour best = varied(graph, 1, rng).get(0);

    List<Tour> whole = fit(tours, region(graph, CitySet.all(graph.size()), best));
    for (int each = 0; each < tours.size(); each++) {
      assertThat(edgesNotIn(whole.get(each), tours.get(each))).isZero();
      assertThat(whole.get(each).length()).isEqualTo(tours.get(each).length());
    }
    RegionInstance part = region(graph, new CitySet(new int[] {20, 100}), best);
    fit(tours, part).forEach(tour -> part.graph().verify(tour.cities(), tour.length()));
  }

  @Test
  void inAnotherRegionToursStillDifferFromTheBest() {
    Graph graph = (Graph) Reduction.of(Generators.generate("uniform:2000")).instance();
    List<Tour> tours = varied(graph, 5, new Rng(1));
    RegionInstance half = region(graph, new CitySet(new int[] {0, 1000}), tours.get(0));

    List<Tour> fitted = fit(tours, half);

    assertThat(edgesNotIn(fitted.get(0), half.tour())).isZero();
    for (int each = 1; each < tours.size(); each++) {
      assertThat(edgesNotIn(fitted.get(each), half.tour()))
          .isGreaterThan(edgesNotIn(tours.get(each), tours.get(0)) / 10);
    }
  }
}
