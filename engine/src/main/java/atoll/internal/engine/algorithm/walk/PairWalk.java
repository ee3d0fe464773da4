package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;

/**
 * The papers' walk: each trial draws two positions and would reverse the stretch between them.
 *
 * <p>Invariant: {@code edges[p]} is the distance from {@code order[p]} to {@code order[p + 1]}, and
 * the first city is repeated at the end. Of the two stretches that a move may reverse, it takes the
 * one without that city, so nothing wraps. A shortest tour is copied only when a move is about to
 * lengthen it.
 */
public final class PairWalk extends Walk {
  private static final int TABLE_LIMIT = 1024;
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final Graph graph;
  private final Rng rng;
  private final int size;
  private final int nearSpan;
  private final int[] order;
  private final long[] edges;

  /** Every distance of a small graph, row by row; empty for a large one. */
  private final long[] table;

  public PairWalk(Graph graph, Rng rng) {
    this.graph = graph;
    this.rng = rng;
    size = graph.size();
    nearSpan = (int) Math.sqrt(size - 1);
    order = new int[size + 1];
    edges = new long[size];
    table =
        size > TABLE_LIMIT
            ? new long[0]
            : graph.shared(PairWalk.class, long[].class, () -> tabulate(graph));
  }

  private static long[] tabulate(Graph graph) {
    int size = graph.size();
    long[] table = new long[size * size];
    Arrays.setAll(table, cell -> graph.distance(cell / size, cell % size));
    return table;
  }

  @Override
  public void load(Tour tour) {
    System.arraycopy(tour.order(), 0, order, 0, size);
    order[size] = order[0];
    for (int p = 0; p < size; p++) {
      edges[p] = distance(order[p], order[p + 1]);
    }
    length = tour.length();
    watch(0);
  }

  /**
   * In the paper's terms the stretch runs from i = p + 1 to j = q, and j − i is from 1 to N − 2.
   * One random number gives all: its high half times N gives p and, as the fraction left over, the
   * luck; its low half gives the span, and its lowest bits say whether that is wide.
   */
  @Override
  public int advance(Acceptance rule, int limit, int wide) {
    int extraSpan = size - 2 - nearSpan;
    for (int refused = 0; refused < limit; refused++) {
      long bits = rng.nextLong();
      long scaled = (bits >>> 32) * size;
      int p = (int) (scaled >>> 32);
      int spans = nearSpan + (extraSpan & ((((int) bits & (ALL - 1)) - wide) >> 31));
      int q = p + 2 + (int) (((bits & LOW_HALF) * spans) >>> 32) - size;
      q += size & (q >> 31);
      long firstOld = edges[p];
      long secondOld = edges[q];
      long firstNew = distance(order[p + 1], order[q + 1]);
      long secondNew = distance(order[p], order[q]);
      int luck = (int) scaled;
      if (!rule.hopeless(firstNew - firstOld, secondNew - secondOld, luck)
          && rule.accepts(firstOld, firstNew, secondOld, secondNew, luck, 1)
          && move(Math.min(p, q), Math.max(p, q), secondNew, firstNew)) {
        return refused;
      }
    }
    return limit;
  }

  private long distance(int a, int b) {
    return table.length == 0 ? graph.distance(a, b) : table[a * size + b];
  }

  /** Replaces the edges at two positions, unless one is fixed. */
  private boolean move(int low, int high, long lowEdge, long highEdge) {
    if (graph.isFixed(order[low], order[low + 1]) || graph.isFixed(order[high], order[high + 1])) {
      return false;
    }
    long rise = lowEdge + highEdge - edges[low] - edges[high];
    if (rise > 0) {
      keep();
    }
    for (int from = low + 1, to = high; from < to; from++, to--) {
      int city = order[from];
      order[from] = order[to];
      order[to] = city;
      long edge = edges[from];
      edges[from] = edges[to - 1];
      edges[to - 1] = edge;
    }
    edges[low] = lowEdge;
    edges[high] = highEdge;
    moved(rise);
    return true;
  }

  @Override
  public Tour current() {
    return new Tour(Arrays.copyOf(order, size), length);
  }

  @Override
  public int stride() {
    return Math.max(4, Math.min(1 << 16, (1 << 25) / size));
  }

  @Override
  Tour copyPending() {
    return current();
  }
}
