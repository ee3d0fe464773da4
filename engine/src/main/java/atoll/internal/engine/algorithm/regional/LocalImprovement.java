package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.Kicker;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.stream.IntStream;

/** The orders that take one epoch and leave no state: a piece of the first tour, and kicks. */
final class LocalImprovement {
  private static final int BASIS = 3;
  private static final int SWEEP_DEPTH = 12;
  private static final int DEPTH = 50;
  private static final int WALK = 30;

  /** The work of cutting a region out and listing its neighbours, for each city. */
  private static final int SETUP_WORK = 40;

  private LocalImprovement() {}

  static Report buildPiece(Graph whole, RegionalOrder.BuildPiece order, Cancellation cancellation) {
    int[] cities = IntStream.range(order.from(), order.to()).toArray();
    Graph graph = cities.length == whole.size() ? whole : whole.part(cities, new int[0]);
    Tour tour =
        order.hasty()
            ? FirstTour.hasty(graph, cancellation)
            : FirstTour.shared(graph, cancellation);
    long work = (long) (SETUP_WORK + FirstTour.WORK_PER_CITY) * cities.length;
    if (order.sweep()) {
      LinKernighan search = sweep(graph, tour, cancellation);
      tour = search.tour();
      work += search.work();
    }
    ArrayTour built = new ArrayTour(tour.cities());
    int[] piece = new int[cities.length];
    for (int at = 0, city = 0; at < piece.length; at++, city = built.next(city)) {
      piece[at] = order.from() + city;
    }
    return new RegionalReport(piece, TourChange.NONE, Migrants.NONE).toReport(work);
  }

  static Report kick(Setup setup, RegionalOrder.Kick order, Cancellation cancellation) {
    RegionInstance region =
        RegionInstance.of(setup.graph(), order.region().toArray(), order.view());
    Graph graph = region.graph();
    Neighbours neighbours = FirstTour.neighbours(graph, cancellation);
    Tour start = region.tour();
    long work = (long) SETUP_WORK * graph.size();
    if (order.sweep()) {
      LinKernighan swept = sweep(graph, start, cancellation);
      start = swept.tour();
      work += swept.work();
    }
    LinKernighan search = new LinKernighan(graph, Moves.plain(neighbours, BASIS, DEPTH), start);
    Kicker kicker = new Kicker(graph, neighbours, search, WALK);
    kicker.kickAcross(order.effort(), Rng.stream(setup.seed(), order.seed()), cancellation);
    return new RegionalReport(new int[0], region.changeTo(search.tour(), neighbours), Migrants.NONE)
        .toReport(work + kicker.work());
  }

  private static LinKernighan sweep(Graph graph, Tour tour, Cancellation cancellation) {
    LinKernighan search =
        new LinKernighan(
            graph,
            Moves.plain(FirstTour.neighbours(graph, cancellation), BASIS, SWEEP_DEPTH),
            tour);
    search.sweep(0, Long.MAX_VALUE, cancellation);
    return search;
  }
}
