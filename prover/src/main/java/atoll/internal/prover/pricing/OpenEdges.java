package atoll.internal.prover.pricing;

import atoll.internal.engine.support.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The edges that a shorter tour may still have: at first all, and after an elimination a list. */
public final class OpenEdges {
  /** For duals that give no bound in exact arithmetic. */
  public static final long NO_BOUND = Long.MIN_VALUE;

  /** A node brings at most so many edges at once, since its first few change its dual. */
  private static final int ENTERING_PER_NODE = 2;

  /**
   * What some duals prove.
   *
   * @param bound on every tour of these edges that obeys the rows, in fixed point
   * @param entering edges that lower it and are not known yet
   */
  public record Priced(long bound, long[] entering) {}

  private interface EdgeVisitor {
    /** Returns whether to go on. */
    boolean visit(int lower, int higher, long reduced);
  }

  private record Offer(long edge, long reduced) {}

  private final ProofGraph graph;

  /** For each node, its neighbours with higher numbers, rising; null while all are open. */
  private final int @Nullable [][] higher;

  private final long count;

  public OpenEdges(ProofGraph graph) {
    this(graph, null, graph.size() * (graph.size() - 1L) / 2);
  }

  private OpenEdges(ProofGraph graph, int @Nullable [][] higher, long count) {
    this.graph = graph;
    this.higher = higher;
    this.count = count;
  }

  public long count() {
    return count;
  }

  public boolean contains(long edge) {
    return higher == null
        || Arrays.binarySearch(higher[Edges.lower(edge)], Edges.higher(edge)) >= 0;
  }

  /** Edges enter whose reduced cost is below minus the tolerance. */
  public Priced price(Duals duals, long tolerance, LongPredicate known, Cancellation cancellation) {
    List<Offer> offers = new ArrayList<>();
    long[] bound = {0};
    try {
      ReducedCosts costs = new ReducedCosts(graph, duals);
      bound[0] = costs.constant();
      forEachUpTo(
          0,
          costs,
          cancellation,
          (a, b, reduced) -> {
            // Once it has sunk so far it proves nothing, and the edges are still wanted.
            bound[0] = bound[0] < NO_BOUND / 4 ? NO_BOUND : Math.addExact(bound[0], reduced);
            if (reduced < -tolerance && !known.test(Edges.of(a, b))) {
              offer(offers, new Offer(Edges.of(a, b), reduced));
            }
            return true;
          });
    } catch (ArithmeticException tooLarge) {
      bound[0] = NO_BOUND;
    }
    offers.sort(Comparator.comparingLong(Offer::reduced));
    return new Priced(
        bound[0], offers.stream().limit(graph.size()).mapToLong(Offer::edge).toArray());
  }

  /** Keeps the cheapest few of each lower end, which come one after another. */
  private static void offer(List<Offer> offers, Offer offer) {
    offers.add(offer);
    int first = offers.size() - 1 - ENTERING_PER_NODE;
    if (first >= 0 && Edges.lower(offers.get(first).edge) == Edges.lower(offer.edge)) {
      offers.subList(first, offers.size()).sort(Comparator.comparingLong(Offer::reduced));
      offers.remove(offers.size() - 1);
    }
  }

  /**
   * Without the edges whose reduced cost is over the room; or null if more than so many would stay.
   * No tour with such an edge lies within the room above the duals' bound.
   */
  public @Nullable OpenEdges within(Duals duals, long room, long most, Cancellation cancellation) {
    int[][] lists = new int[graph.size()][];
    int[] sizes = new int[graph.size()];
    long[] kept = {0};
    Arrays.fill(lists, new int[0]);
    forEachUpTo(
        room,
        new ReducedCosts(graph, duals),
        cancellation,
        (a, b, reduced) -> {
          lists[a] =
              sizes[a] < lists[a].length ? lists[a] : Arrays.copyOf(lists[a], 2 * sizes[a] + 4);
          lists[a][sizes[a]++] = b;
          return ++kept[0] <= most;
        });
    Arrays.setAll(lists, node -> Arrays.copyOf(lists[node], sizes[node]));
    return kept[0] > most ? null : new OpenEdges(graph, lists, kept[0]);
  }

  /** Visits the fixed edges, and the others whose reduced cost is at most the limit. */
  private void forEachUpTo(
      long limit, ReducedCosts costs, Cancellation cancellation, EdgeVisitor visitor) {
    for (int a = 0; a < graph.size(); a++) {
      cancellation.check();
      costs.from(a);
      int[] listed = higher == null ? null : higher[a];
      for (int i = 0, end = listed == null ? graph.size() - 1 - a : listed.length; i < end; i++) {
        int b = listed == null ? a + 1 + i : listed[i];
        long cost = graph.cost(a, b);
        if (cost != ProofGraph.ABSENT) {
          long wanted = graph.isFixed(a, b) ? Long.MAX_VALUE : limit;
          long reduced = costs.to(b, cost, wanted);
          if (reduced <= wanted && !visitor.visit(a, b, reduced)) {
            return;
          }
        }
      }
    }
  }
}
