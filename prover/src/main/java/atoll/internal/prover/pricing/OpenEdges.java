package atoll.internal.prover.pricing;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
  private final BlockCosts blocks;

  public OpenEdges(ProofGraph graph) {
    this(graph, null, graph.size() * (graph.size() - 1L) / 2);
  }

  private OpenEdges(ProofGraph graph, int @Nullable [][] higher, long count) {
    this.graph = graph;
    this.higher = higher;
    this.count = count;
    blocks = new BlockCosts(graph);
  }

  public long count() {
    return count;
  }

  public boolean contains(long edge) {
    return higher == null
        || Arrays.binarySearch(higher[Edges.lower(edge)], Edges.higher(edge)) >= 0;
  }

  /** Edges enter whose reduced cost is below minus the tolerance. */
  public Priced price(Duals duals, long tolerance, LongPredicate known, Effort effort) {
    List<Offer> offers = new ArrayList<>();
    long[] bound = {0};
    try {
      ReducedCosts costs = new ReducedCosts(graph, duals);
      bound[0] = costs.constant();
      forEachUpTo(
          0,
          costs,
          effort,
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
  public @Nullable OpenEdges within(Duals duals, long room, long most, Effort effort) {
    LongStream.Builder edges = LongStream.builder();
    long[] kept = {0};
    forEachUpTo(
        room,
        new ReducedCosts(graph, duals),
        effort,
        (a, b, reduced) -> {
          edges.add(Edges.of(a, b));
          return ++kept[0] <= most;
        });
    return kept[0] > most ? null : of(graph, edges.build().toArray());
  }

  /** Visits the fixed edges, and the others whose reduced cost is at most the limit. */
  private void forEachUpTo(long limit, ReducedCosts costs, Effort effort, EdgeVisitor visitor) {
    long[] mostInBlock = BlockCosts.greatest(graph.size(), costs::most);
    int[] near = new int[graph.size()];
    for (int a = 0; a < graph.size(); a++) {
      costs.from(a);
      int[] others = higher == null ? near : higher[a];
      int listed =
          higher == null
              ? blocks.near(a, limit + costs.most(a), mostInBlock, near, effort)
              : others.length;
      for (int i = 0; i < listed; i++) {
        int b = others[i];
        long cost = graph.cost(a, b);
        if (cost != ProofGraph.ABSENT) {
          long wanted = graph.isFixed(a, b) ? Long.MAX_VALUE : limit;
          long reduced = costs.to(b, cost, wanted);
          if (reduced <= wanted && !visitor.visit(a, b, reduced)) {
            return;
          }
        }
      }
      effort.spend(10L * listed + costs.takeWork());
    }
  }

  public void save(StateWriter out) {
    out.putOptional(
        higher,
        (lists, to) ->
            Edges.save(
                IntStream.range(0, lists.length)
                    .boxed()
                    .flatMapToLong(a -> Arrays.stream(lists[a]).mapToLong(b -> Edges.of(a, b)))
                    .toArray(),
                to));
  }

  public static OpenEdges read(ProofGraph graph, StateReader in) {
    long[] edges = in.getOptional(Edges::read);
    return edges == null ? new OpenEdges(graph) : of(graph, edges);
  }

  /** Takes them in rising order. */
  private static OpenEdges of(ProofGraph graph, long[] edges) {
    int[][] lists = new int[graph.size()][];
    for (int node = 0, end = 0; node < lists.length; node++) {
      int first = end;
      while (end < edges.length && Edges.lower(edges[end]) == node) {
        end++;
      }
      lists[node] = Arrays.stream(edges, first, end).mapToInt(Edges::higher).toArray();
    }
    return new OpenEdges(graph, lists, edges.length);
  }
}
