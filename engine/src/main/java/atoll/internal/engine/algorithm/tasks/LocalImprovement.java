package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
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
import java.util.stream.IntStream;

/** The tasks that take one epoch and leave no state: a piece of the first tour, and kicks. */
final class LocalImprovement {
  private LocalImprovement() {}

  static Report buildPiece(Graph whole, Task.BuildPiece task, Cancellation cancellation) {
    int[] cities = IntStream.range(task.from(), task.to()).toArray();
    Graph graph = cities.length == whole.size() ? whole : whole.part(cities, new int[0]);
    Tour tour =
        task.hasty() ? FirstTour.hasty(graph, cancellation) : FirstTour.shared(graph, cancellation);
    long work = (long) (Tuning.CUTTING_EFFORT + FirstTour.WORK_PER_CITY) * cities.length;
    if (task.sweep()) {
      LinKernighan search = sweep(graph, tour, cancellation);
      tour = search.tour();
      work += search.work();
    }
    ArrayTour built = new ArrayTour(tour.cities());
    int[] piece = new int[cities.length];
    for (int at = 0, city = 0; at < piece.length; at++, city = built.next(city)) {
      piece[at] = task.from() + city;
    }
    return TaskCodec.report(new Outcome.Piece(piece), work);
  }

  static Report kick(Setup setup, Task.Kick task, Rng rng, Cancellation cancellation) {
    RegionInstance region = RegionInstance.of(setup.graph(), task.region().toArray(), task.view());
    Graph graph = region.graph();
    Neighbours neighbours = FirstTour.neighbours(graph, cancellation);
    Tour start = region.tour();
    long work = (long) Tuning.CUTTING_EFFORT * graph.size();
    if (task.sweep()) {
      LinKernighan swept = sweep(graph, start, cancellation);
      start = swept.tour();
      work += swept.work();
    }
    Settings settings = setup.settings();
    LinKernighan search =
        new LinKernighan(graph, kickMoves(graph, settings, task.ascended(), cancellation), start);
    Kicker kicker =
        new Kicker(graph, neighbours, search, settings.getOr(Lk.WALK, Tuning.KICK_WALK));
    kicker.kickAcross(task.effort(), rng, cancellation);
    return TaskCodec.report(
        new Outcome.Kicked(region.changeTo(search.tour(), neighbours)), work + kicker.work());
  }

  /** In a matrix the nearest cities are poor candidates, so there the ascent picks them. */
  private static Moves kickMoves(
      Graph graph, Settings settings, boolean ascended, Cancellation cancellation) {
    String kind = settings.get(Lk.CANDIDATES);
    if (kind.equals("auto")) {
      kind = graph.embedding() == null && ascended ? "alpha" : "quadrant";
    }
    return Lk.moves(
        graph,
        kind,
        settings.getOr(Lk.NEIGHBOURS, FirstTour.NEIGHBOURS),
        settings.get(Lk.BASIS),
        settings.getOr(Lk.DEPTH, Tuning.KICK_DEPTH),
        cancellation);
  }

  private static LinKernighan sweep(Graph graph, Tour tour, Cancellation cancellation) {
    Moves moves = Moves.plain(FirstTour.neighbours(graph, cancellation), 3, Tuning.SWEEP_DEPTH);
    LinKernighan search = new LinKernighan(graph, moves, tour);
    search.sweep(0, Long.MAX_VALUE, cancellation);
    return search;
  }
}
