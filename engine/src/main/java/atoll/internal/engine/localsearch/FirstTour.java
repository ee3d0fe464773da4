package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.SharedWork;
import atoll.internal.engine.tour.Tour;

/**
 * A tour to start from: a greedy one with its longest edges mended, since no local work reaches
 * both their ends.
 */
public final class FirstTour {
  /** Roughly what making one costs, in edges tried. */
  public static final int WORK_PER_CITY = 40;

  public static final int NEIGHBOURS = 8;
  private static final int HASTY_NEIGHBOURS = 3;

  /** An edge is long from this many times the mean. */
  private static final int LONG_EDGE = 8;

  private static final int MEND_DEPTH = 50;

  private final SharedWork.Once<Tour> result = new SharedWork.Once<>();

  private FirstTour() {}

  /** The neighbour lists that it is built on, which suit any local search. */
  public static Neighbours neighbours(Graph graph, Cancellation cancellation) {
    return NeighbourLists.quadrant(graph, NEIGHBOURS, cancellation);
  }

  /** The same tour for every caller, built once in a process. */
  public static Tour shared(Graph graph, Cancellation cancellation) {
    // The islands share this step, where the next is one thread's.
    Neighbours lists = neighbours(graph, cancellation);
    return graph
        .shared(FirstTour.class, FirstTour.class, FirstTour::new)
        .result
        .get(
            cancellation,
            () -> {
              Tour tour =
                  mended(
                      graph,
                      lists,
                      Construction.greedy(graph, lists, null, cancellation),
                      cancellation);
              cancellation.check();
              return tour;
            });
  }

  /** A tour in half the time, from rough neighbour lists. It is about 8% longer. */
  public static Tour hasty(Graph graph, Cancellation cancellation) {
    Neighbours lists = NeighbourLists.rough(graph, HASTY_NEIGHBOURS, cancellation);
    return mended(
        graph, lists, Construction.greedy(graph, lists, null, cancellation), cancellation);
  }

  /** A slightly different tour for each state of the generator. */
  public static Tour varied(Graph graph, Rng rng, Cancellation cancellation) {
    Neighbours lists = neighbours(graph, cancellation);
    return mended(graph, lists, Construction.greedy(graph, lists, rng, cancellation), cancellation);
  }

  /** Another tour with its longest edges mended likewise. */
  public static Tour mended(Graph graph, Tour tour, Cancellation cancellation) {
    return mended(graph, neighbours(graph, cancellation), tour.cities(), cancellation);
  }

  private static Tour mended(
      Graph graph, Neighbours lists, int[] order, Cancellation cancellation) {
    Tour greedy = Tour.of(graph, order);
    LinKernighan search = new LinKernighan(graph, Moves.plain(lists, 3, MEND_DEPTH), greedy);
    search.mend(greedy.length() / order.length * LONG_EDGE, cancellation);
    return search.tour();
  }
}
