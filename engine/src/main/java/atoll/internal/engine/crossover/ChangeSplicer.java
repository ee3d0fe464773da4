package atoll.internal.engine.crossover;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Rewiring;
import atoll.internal.engine.tour.TourChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Carries an island's {@link TourChange} over to a tour that may have changed since, at a cost that
 * follows the change. It believes nothing that it is told: the tour stays one round trip that keeps
 * the graph's rules, and only gets shorter.
 */
public final class ChangeSplicer {
  /**
   * When a change fails as a whole, this many of its parts are tried alone, the most gainful first.
   */
  private static final int PARTS_ALONE = 12;

  private final Graph graph;
  private final PiecewiseTour tour;

  public ChangeSplicer(Graph graph, PiecewiseTour tour) {
    this.graph = graph;
    this.tour = tour;
  }

  /**
   * Makes what still fits of a change, if that pays, and returns how much shorter the tour became.
   */
  public long splice(TourChange change) {
    boolean whole = fits(change);
    long gain = whole ? attempt(change) : 0;
    if (gain > 0) {
      return gain;
    }
    List<TourChange> parts = parts(change).stream().filter(this::fits).toList();
    gain = whole || parts.isEmpty() ? 0 : attempt(together(parts, change.joins()));
    if (gain == 0 && parts.size() > 1) {
      for (TourChange part :
          parts.stream()
              .sorted(Comparator.comparingLong((TourChange each) -> each.gain(graph)).reversed())
              .limit(PARTS_ALONE)
              .toList()) {
        gain += fits(part) ? attempt(part) : 0;
      }
    }
    return gain;
  }

  /** Whether the tour has every edge to remove, none of them fixed, and no edge to add. */
  private boolean fits(TourChange change) {
    int[] removed = change.removed();
    int[] added = change.added();
    for (int i = 0; i < removed.length; i += 2) {
      if (!tour.joins(removed[i], removed[i + 1])
          || graph.isFixed(removed[i], removed[i + 1])
          || tour.joins(added[i], added[i + 1])
          || graph.distance(added[i], added[i + 1]) == Graph.ILLEGAL) {
        return false;
      }
    }
    return true;
  }

  private long attempt(TourChange change) {
    long gain = change.gain(graph);
    Rewiring rewiring = gain > 0 ? Rewiring.of(tour, change.removed(), change.added()) : null;
    if (rewiring != null && rewiring.cycles() > 1) {
      TourChange joined = withSubtoursJoined(change, rewiring);
      gain = fits(joined) ? joined.gain(graph) : 0;
      rewiring = gain > 0 ? Rewiring.of(tour, joined.removed(), joined.added()) : null;
    }
    if (rewiring == null || rewiring.cycles() > 1) {
      return 0;
    }
    tour.apply(rewiring);
    return gain;
  }

  /** Kruskal's method over the change's own joins. */
  private TourChange withSubtoursJoined(TourChange change, Rewiring rewiring) {
    NetChange net = new NetChange(change);
    DisjointSets joined = new DisjointSets(rewiring.cycles());
    int[] joins = change.joins();
    for (int i = 0; i < joins.length && joined.sizeOf(0) < rewiring.cycles(); i += 4) {
      int one = rewiring.cycleOf(joins[i]);
      int other = rewiring.cycleOf(joins[i + 2]);
      if (joined.find(one) != joined.find(other)
          && net.leaves(joins[i], joins[i + 1])
          && net.leaves(joins[i + 2], joins[i + 3])) {
        joined.union(one, other);
        net.count(joins[i], joins[i + 1], -1);
        net.count(joins[i + 2], joins[i + 3], -1);
        net.count(joins[i], joins[i + 2], 1);
        net.count(joins[i + 1], joins[i + 3], 1);
      }
    }
    return new TourChange(net.edges(-1), net.edges(1), new int[0]);
  }

  /**
   * The sets of changed edges that share no city. Each gives every city back the edges that it
   * takes, so it can be made without the others.
   */
  private static List<TourChange> parts(TourChange change) {
    int[] ends =
        IntStream.concat(Arrays.stream(change.removed()), Arrays.stream(change.added())).toArray();
    long[] byCity = new long[ends.length];
    Arrays.setAll(byCity, end -> (long) ends[end] << 32 | end / 2);
    Arrays.sort(byCity);
    DisjointSets edges = new DisjointSets(ends.length / 2);
    for (int i = 1; i < byCity.length; i++) {
      if (byCity[i] >>> 32 == byCity[i - 1] >>> 32) {
        edges.union((int) byCity[i], (int) byCity[i - 1]);
      }
    }
    Map<Integer, IntStream.Builder> byPart = new LinkedHashMap<>();
    for (int edge = 0; edge < ends.length / 2; edge++) {
      byPart
          .computeIfAbsent(edges.find(edge), unused -> IntStream.builder())
          .add(ends[2 * edge])
          .add(ends[2 * edge + 1]);
    }
    List<TourChange> parts = new ArrayList<>();
    for (IntStream.Builder part : byPart.values()) {
      // Its removed edges came first, and are half of them.
      int[] pairs = part.build().toArray();
      int half = pairs.length / 4 * 2;
      parts.add(
          new TourChange(
              Arrays.copyOf(pairs, half),
              Arrays.copyOfRange(pairs, half, 2 * half),
              change.joins()));
    }
    return parts;
  }

  private static TourChange together(List<TourChange> parts, int[] joins) {
    return new TourChange(
        parts.stream().flatMapToInt(part -> Arrays.stream(part.removed())).toArray(),
        parts.stream().flatMapToInt(part -> Arrays.stream(part.added())).toArray(),
        joins);
  }

  /**
   * For each touched edge, whether a change adds it (1), removes it (−1) or in the end does
   * neither.
   */
  private final class NetChange {
    /** An odd multiplier, under which the keys of near cities get different hash codes. */
    private static final long SPREAD = 0x9E3779B1L;

    private final Map<Long, Integer> counts = new LinkedHashMap<>();

    NetChange(TourChange change) {
      for (int i = 0; i < change.removed().length; i += 2) {
        count(change.removed()[i], change.removed()[i + 1], -1);
        count(change.added()[i], change.added()[i + 1], 1);
      }
    }

    void count(int a, int b, int step) {
      counts.merge(key(a, b), step, Integer::sum);
    }

    /** Whether the changed tour would have the edge. */
    boolean leaves(int a, int b) {
      return (tour.joins(a, b) ? 1 : 0) + counts.getOrDefault(key(a, b), 0) > 0;
    }

    int[] edges(int wanted) {
      IntStream.Builder pairs = IntStream.builder();
      counts.forEach(
          (key, count) -> {
            if (count == wanted) {
              pairs.add((int) (key / SPREAD)).add((int) (key % SPREAD));
            }
          });
      return pairs.build().toArray();
    }

    private long key(int a, int b) {
      return Math.min(a, b) * SPREAD + Math.max(a, b);
    }
  }
}
