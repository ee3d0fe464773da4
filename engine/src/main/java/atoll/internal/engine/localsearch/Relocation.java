package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Neighbours;

/**
 * Moves one city from the end of a long edge to the side of a neighbour. Two of the three new edges
 * may be in no neighbour list, so no chain finds this move. It slides the place where a tour enters
 * or leaves a line of cities.
 */
final class Relocation {
  /** An edge is long from this many times its city's first neighbour. */
  private static final int LONG = 8;

  private final Graph graph;
  private final Neighbours neighbours;
  private final MutableTour tour;
  private final FlipJournal journal;
  private long work;

  Relocation(Graph graph, Neighbours neighbours, MutableTour tour, FlipJournal journal) {
    this.graph = graph;
    this.neighbours = neighbours;
    this.tour = tour;
    this.journal = journal;
  }

  /** The work so far without the flips, in edges tried. */
  long work() {
    return work;
  }

  /** Makes the first such move that pays, and returns the saving or 0. */
  long move(int city) {
    int first = neighbours.start()[city];
    int end = neighbours.start()[city + 1];
    int before = tour.previous(city);
    int after = tour.next(city);
    long behind = graph.distance(before, city);
    long ahead = graph.distance(city, after);
    if (first == end
        || Math.max(behind, ahead) <= LONG * neighbours.distances()[first]
        || graph.fixedPartner(city, 0) != Graph.NONE) {
      return 0;
    }
    long freed = behind + ahead - graph.distance(before, after);
    for (int i = first; i < end; i++) {
      int near = neighbours.cities()[i];
      for (int side = 0; side < 2; side++) {
        int from = side == 0 ? near : tour.previous(near);
        int to = tour.next(from);
        work++;
        long saved =
            freed
                + graph.distance(from, to)
                - graph.distance(from, city)
                - graph.distance(city, to);
        if (saved > 0 && from != city && to != city && !graph.isFixed(from, to)) {
          journal.flip(before, city, from, to);
          journal.flip(before, from, after, city);
          return saved;
        }
      }
    }
    return 0;
  }
}
