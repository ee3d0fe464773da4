package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Neighbours;

/**
 * Chained Lin-Kernighan: breaks the tour with a local double bridge, repairs it, and keeps the
 * result unless it is longer.
 */
public final class Kicker {
  private final Graph graph;
  private final Neighbours neighbours;
  private final LinKernighan search;
  private final int walk;
  private final Exchange bridge = new Exchange();
  private long steps;

  /**
   * The bridge's edges are found by random walks of {@code walk} steps over the neighbour lists.
   */
  public Kicker(Graph graph, Neighbours neighbours, LinKernighan search, int walk) {
    this.graph = graph;
    this.neighbours = neighbours;
    this.search = search;
    this.walk = walk;
  }

  /** The work of the kicks and of the search, in edges tried. */
  public long work() {
    return search.work() + steps / 2;
  }

  /** Kicks near a city, and keeps the result if it is at most {@code slack} longer. */
  public void kick(int city, long slack, Rng rng, Cancellation cancellation) {
    steps += 16;
    if (!chooseEdges(city, rng)) {
      return;
    }
    FlipJournal journal = search.journal();
    long before = search.length();
    bridge.makeDoubleBridge(journal);
    long change = 0;
    for (int end = 0; end < 8; end++) {
      int at = bridge.t[end];
      change += graph.distance(at, bridge.joinedTo(end)) - graph.distance(at, bridge.t[end ^ 1]);
      search.wake(at);
    }
    search.setLength(before + change / 2);
    search.settle(cancellation);
    if (search.length() > before + slack) {
      journal.undoTo(0);
      search.setLength(before);
    }
    journal.forget();
  }

  private boolean chooseEdges(int first, Rng rng) {
    MutableTour tour = search.structure();
    int found = 0;
    int city = first;
    for (int attempt = 0; attempt < 12 && found < 4; attempt++) {
      boolean forward = !graph.isFixed(city, tour.next(city));
      int other = forward ? tour.next(city) : tour.previous(city);
      int rank = tour.rank(forward ? city : other);
      if (!graph.isFixed(city, other) && !bridge.removes(found, rank)) {
        bridge.remove(found++, city, other, forward, rank);
      }
      city = found < 4 ? wander(city, tour, rng) : city;
    }
    return found == 4;
  }

  /** Some steps follow the tour, which leads out of a cluster that no neighbour list leaves. */
  private int wander(int from, MutableTour tour, Rng rng) {
    int city = from;
    for (int step = 0; step < walk; step++) {
      int count = neighbours.count(city);
      int choice = rng.nextInt(count + 1);
      city = choice == count ? tour.next(city) : neighbours.get(city, choice);
    }
    steps += walk;
    return city;
  }
}
