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
  /** A few long edges hold much of a tour's excess, and their cure lies further away. */
  private static final int AIM_EVERY = 2;

  private static final int AIMED_WALK = 2;
  private static final int SAMPLE_SIZES = 7;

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

  /**
   * Kicks for this much work for each city. The kicks cross the cities once, in step with the work,
   * so each finds its cities in cache.
   */
  public void kickAcross(int effort, Rng rng, Cancellation cancellation) {
    while (work() < (long) effort * graph.size() && !cancellation.requested()) {
      kick(((int) (work() / effort) + rng.nextInt(64)) % graph.size(), rng, cancellation);
    }
  }

  /** Kicks near a city, or now and then at a long edge anywhere. */
  public void kick(int city, Rng rng, Cancellation cancellation) {
    steps += 16;
    boolean aimed = rng.nextInt(AIM_EVERY) == 0;
    if (!chooseEdges(aimed ? longEdge(rng) : city, aimed ? AIMED_WALK * walk : walk, rng)) {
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
    if (search.length() > before) {
      journal.undoTo(0);
      search.setLength(before);
    }
    journal.forget();
  }

  /**
   * The start of the edge that most exceeds its city's nearest distance, in a sample of random
   * size.
   */
  private int longEdge(Rng rng) {
    int samples = 4 << rng.nextInt(SAMPLE_SIZES);
    int longest = 0;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < samples; i++) {
      int city = rng.nextInt(graph.size());
      int next = search.structure().next(city);
      if (neighbours.count(city) > 0 && !graph.isFixed(city, next)) {
        long excess = graph.distance(city, next) - neighbours.distances()[neighbours.start()[city]];
        longest = excess > most ? city : longest;
        most = Math.max(most, excess);
      }
    }
    steps += samples;
    return longest;
  }

  private boolean chooseEdges(int first, int length, Rng rng) {
    MutableTour tour = search.structure();
    int found = 0;
    int city = first;
    for (int attempt = 0; attempt < 12 && found < 4; attempt++) {
      boolean forward = !graph.isFixed(city, tour.next(city));
      int other = tour.beside(city, forward ? 1 : -1);
      int rank = tour.rank(forward ? city : other);
      if (!graph.isFixed(city, other) && !bridge.removes(found, rank)) {
        bridge.remove(found++, city, other, forward, rank);
      }
      city = found < 4 ? wander(city, length, tour, rng) : city;
    }
    return found == 4;
  }

  /** Some steps follow the tour, which leads out of a cluster that no neighbour list leaves. */
  private int wander(int from, int length, MutableTour tour, Rng rng) {
    int city = from;
    for (int step = 0; step < length; step++) {
      int count = neighbours.count(city);
      int choice = rng.nextInt(count + 1);
      city = choice == count ? tour.next(city) : neighbours.get(city, choice);
    }
    steps += length;
    return city;
  }
}
