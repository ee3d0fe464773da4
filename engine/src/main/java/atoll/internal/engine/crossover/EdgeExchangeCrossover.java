package atoll.internal.engine.crossover;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Tour;
import java.util.List;

/**
 * EXX (Maekawa and others, as §4.1 of the SA/AX paper gives it). Two tours swap the edges that
 * leave one city, each reverses the stretch that this cuts off, and they go on swapping until the
 * two edges end in the same city. The two children then have exactly the parents' edges between
 * them.
 *
 * <p>Each swap is a 2-opt move in both tours. Invariant: every edge is a parent's, except the one
 * after each tour's {@code tail}; those two are parents' edges with their first cities exchanged.
 */
public final class EdgeExchangeCrossover {
  /** An exchange takes about N swaps at most as a rule, but nothing bounds it. */
  private static final int MOST_SWAPS_PER_CITY = 16;

  private final Graph graph;
  private final Side first;
  private final Side second;

  /**
   * Prepares to cross two tours any number of times, reading both in the direction in which most
   * edges agree.
   */
  public EdgeExchangeCrossover(Graph graph, Tour one, Tour other) {
    this.graph = graph;
    first = new Side(one);
    second = new Side(other);
    int agreement = 0;
    for (int city = 0; city < graph.size(); city++) {
      int next = first.tour.next(city);
      agreement += next == second.tour.next(city) ? 1 : next == second.tour.previous(city) ? -1 : 0;
    }
    second.parentForward = agreement >= 0;
  }

  /**
   * The two children of the exchange that starts at a city. There are none if they would be the
   * parents, or if the exchange meets a fixed edge, goes on too long or is cancelled.
   */
  public List<Tour> children(int city, Cancellation cancellation) {
    first.begin(city);
    second.begin(city);
    long most = (long) MOST_SWAPS_PER_CITY * graph.size();
    for (long swaps = 0; swaps < most; swaps++) {
      int firstHead = first.after(first.tail);
      int secondHead = second.after(second.tail);
      if (firstHead == secondHead) {
        return swaps == 0 ? List.of() : List.of(first.child(), second.child());
      }
      if (!first.leadTo(secondHead)
          || !second.leadTo(firstHead)
          || (swaps % 1024 == 1023 && cancellation.requested())) {
        break;
      }
    }
    return List.of();
  }

  /**
   * One parent on its way to a child, with a direction of its own, since a flip may turn the
   * structure's.
   */
  private final class Side {
    private final Tour parent;
    private final MutableTour tour;
    private boolean parentForward = true;
    private boolean forward;
    private boolean changed;
    private int tail;
    private long length;

    Side(Tour parent) {
      this.parent = parent;
      tour = MutableTour.of(parent.cities());
    }

    void begin(int city) {
      if (changed) {
        tour.load(parent.cities());
      }
      changed = false;
      forward = parentForward;
      tail = city;
      length = parent.length();
    }

    int after(int city) {
      return forward ? tour.next(city) : tour.previous(city);
    }

    /**
     * Makes a city follow the tail, by reversing the stretch up to it. Its far end is the new tail.
     */
    boolean leadTo(int city) {
      int head = after(tail);
      int beyond = after(city);
      if (graph.isFixed(tail, head) || graph.isFixed(city, beyond)) {
        return false;
      }
      changed = true;
      // Reversing all the cities but the tail leaves the same ring, read the other way.
      if (beyond != tail) {
        length +=
            graph.distance(tail, city)
                + graph.distance(head, beyond)
                - graph.distance(tail, head)
                - graph.distance(city, beyond);
        tour.flip(tail, head, city, beyond);
      }
      forward = tour.next(tail) == city;
      tail = head;
      return true;
    }

    Tour child() {
      return new Tour(tour.toOrder(), length);
    }
  }
}
