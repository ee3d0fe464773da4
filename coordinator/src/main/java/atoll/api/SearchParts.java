package atoll.api;

import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.crossover.PathJoinCrossover;
import atoll.internal.engine.crossover.SharedSubtourCrossover;
import atoll.internal.engine.crossover.eax.Visitor;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.Kicker;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Atoll's own local search, crossovers and neighbour lists, for a {@link Searcher} to call. They
 * keep fixed edges and the ends of a path, draw on the island's generator, count their work in
 * edges tried, and return early when the search is over. They are valid until the epoch returns.
 *
 * <p>With time-dependent costs, each throws {@link UnsupportedOperationException}.
 */
public final class SearchParts {
  /** A way to make one child of two tours. Later versions may add ways. */
  public enum CrossoverKind {
    /**
     * Takes the shorter side of each separable difference. It is never longer than the better
     * parent.
     */
    PARTITION,
    /** EAX: the first parent takes whatever shortens it from the second. */
    EDGE_ASSEMBLY,
    /**
     * RaTSP_GA's: keeps the paths that both have, and shuffles the rest. Not for asymmetric costs.
     */
    SHARED_SUBTOUR,
    /** The GA's: joins a path of each, and shuffles the rest. Not for asymmetric costs. */
    PATH_JOIN
  }

  private static final int BASIS = 3;
  private static final int DEPTH = 15;
  private static final int KICK_WALK = 50;
  private static final int MOST_NEIGHBOURS = 64;

  private final Translation translation;
  private final Rng rng;
  private final Cancellation cancellation;
  private long work;

  SearchParts(Translation translation, Rng rng, Cancellation cancellation) {
    this.translation = translation;
    this.rng = rng;
    this.cancellation = cancellation;
  }

  /** One sweep of Lin-Kernighan over all the places. The result is never longer. */
  public Tour improve(Tour tour) {
    LinKernighan search = searchFrom(tour);
    search.sweep(0, Long.MAX_VALUE, cancellation);
    work += search.work();
    return translation.outward(search.tour());
  }

  /**
   * So many random double bridges, each repaired by Lin-Kernighan and kept unless the tour is
   * longer.
   */
  public Tour kick(Tour tour, int kicks) {
    LinKernighan search = searchFrom(tour);
    Kicker kicker = new Kicker(graph(), lists(), search, KICK_WALK);
    for (int kick = 0; kick < kicks && !cancellation.requested(); kick++) {
      kicker.kick(rng.nextInt(graph().size()), rng, cancellation);
    }
    work += kicker.work();
    return translation.outward(search.tour());
  }

  /** A child of two tours. */
  public Tour cross(CrossoverKind kind, Tour first, Tour second) {
    Graph graph = graph();
    if (graph.traits().contains(Trait.ASYMMETRIC)
        && (kind == CrossoverKind.SHARED_SUBTOUR || kind == CrossoverKind.PATH_JOIN)) {
      throw new UnsupportedOperationException(kind + " is not for asymmetric costs");
    }
    var one = translation.inward(first);
    var other = translation.inward(second);
    work += graph.size();
    return translation.outward(
        switch (kind) {
          case PARTITION -> PartitionCrossover.cross(graph, one, other, cancellation);
          case SHARED_SUBTOUR -> SharedSubtourCrossover.cross(graph, one, other, rng);
          case PATH_JOIN -> PathJoinCrossover.cross(graph, one, other, rng);
          case EDGE_ASSEMBLY -> {
            Visitor child = new Visitor(graph, graph, lists(), one);
            child.exhaust(other, rng, cancellation);
            work += child.work();
            yield child.tour();
          }
        });
  }

  /**
   * Up to {@code count} of the places that are cheapest to go to from one, the cheapest first. The
   * count is at most 64. A place that no tour can go to, such as the start of a one-way path, may
   * be left out.
   */
  public int[] neighbours(int place, int count) {
    int places = translation.problem().size();
    Objects.checkIndex(place, places);
    if (count < 1 || count > MOST_NEIGHBOURS) {
      throw new IllegalArgumentException(
          "a place has 1 to " + MOST_NEIGHBOURS + " neighbours, not " + count);
    }
    // A path has one more city, which is near to all.
    Neighbours near = NeighbourLists.nearest(graph(), count + 1, cancellation);
    int[][] numbers = graph().shared(SearchParts.class, int[][].class, this::numbers);
    int city = numbers[0][place];
    return IntStream.range(0, near.count(city))
        .map(rank -> numbers[1][near.get(city, rank)])
        .filter(other -> other < places && other != place)
        .limit(count)
        .toArray();
  }

  /** The city by which each place is left, and the place of each city. */
  private int[][] numbers() {
    int places = translation.problem().size();
    int[] cities = translation.reduction().toCities(IntStream.range(0, places).toArray());
    int each = cities.length / places;
    int[] placeOf = new int[cities.length];
    for (int at = 0; at < cities.length; at++) {
      placeOf[cities[at]] = at / each;
    }
    return new int[][] {
      IntStream.range(0, places).map(place -> cities[each * place + each - 1]).toArray(), placeOf
    };
  }

  private LinKernighan searchFrom(Tour tour) {
    return new LinKernighan(graph(), Moves.plain(lists(), BASIS, DEPTH), translation.inward(tour));
  }

  private Neighbours lists() {
    return FirstTour.neighbours(graph(), cancellation);
  }

  private Graph graph() {
    if (translation.setup().instance() instanceof Graph graph) {
      return graph;
    }
    throw new UnsupportedOperationException("the built-in parts are not for time-dependent costs");
  }

  Rng rng() {
    return rng;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  long work() {
    return work;
  }
}
