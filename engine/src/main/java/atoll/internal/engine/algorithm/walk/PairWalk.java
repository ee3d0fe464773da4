package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;

/**
 * The papers' walk: each trial draws two positions and would reverse the stretch between them.
 *
 * <p>Invariant: {@code links[p]} holds the city at position p in its high half and the next city in
 * its low half, and {@code edges[p]} is their distance. Of the two stretches that a move may
 * reverse, it takes the one without position 0, so nothing wraps. A shortest tour is copied only
 * when a move is about to lengthen it.
 */
public final class PairWalk extends Walk {
  private static final int TABLE_LIMIT = 1024;
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  /**
   * Knuth's 64-bit congruential generator, seeded at each load. {@link Rng} would add a fifth to a
   * trial.
   */
  private static final long MULTIPLIER = 6364136223846793005L;

  private final Graph graph;
  private final Rng rng;
  private final int size;
  private final int nearSpan;
  private final long[] links;
  private final long[] edges;

  /** Every distance of a small graph, row by row; empty for a large one. */
  private final long[] table;

  private long dice;

  // The trial at which the last scan stopped.
  private int first;
  private int second;
  private double cost;

  public PairWalk(Graph graph, Rng rng) {
    this.graph = graph;
    this.rng = rng;
    size = graph.size();
    nearSpan = (int) Math.sqrt(size - 1);
    links = new long[size];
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
    int[] order = tour.cities();
    for (int p = 0; p < size; p++) {
      link(p, order[p], order[p + 1 == size ? 0 : p + 1]);
    }
    length = tour.length();
    dice = rng.nextLong();
    watch(0);
  }

  @Override
  public int advance(Acceptance rule, int limit, int wide) {
    int left = scan(rule, limit, wide);
    while (left > 0 && !(rule.takes(cost, (int) ((dice >>> 32) * size), 1) && move())) {
      left = scan(rule, left - 1, wide);
    }
    return limit - left;
  }

  /**
   * Passes over trials that are surely refused, and returns how many are left, the one that stopped
   * it included. It calls nothing that is not inlined and stores nothing on the way, so that it
   * stays in registers.
   *
   * <p>In the paper's terms the stretch runs from i = p + 1 to j = q, and j − i is from 1 to N − 2.
   * One random number gives all: its high half times N gives p and, as the fraction left over, the
   * luck; its two halves together give the span, and their lowest bits say whether that is wide.
   */
  private int scan(Acceptance rule, int trials, int wide) {
    int extraSpan = size - 2 - nearSpan;
    long state = dice;
    int left = trials;
    for (; left != 0; left--) {
      state = state * MULTIPLIER + 1;
      long high = state >>> 32;
      int low = (int) state ^ (int) high;
      long scaled = high * size;
      int p = (int) (scaled >>> 32);
      int spans = nearSpan + (extraSpan & (((low & (ALL - 1)) - wide) >> 31));
      int q = p + 2 + (int) (((low & LOW_HALF) * spans) >>> 32) - size;
      q += size & (q >> 31);
      long firstNew;
      long secondNew;
      if (table.length != 0) {
        // One multiplication gives both cells, one in each half.
        long cells = links[p] * size + links[q];
        firstNew = table[(int) cells];
        secondNew = table[(int) (cells >>> 32)];
      } else {
        firstNew = graph.distance(to(p), to(q));
        secondNew = graph.distance(from(p), from(q));
      }
      long firstRise = firstNew - edges[p];
      long secondRise = secondNew - edges[q];
      if (!rule.hopeless(firstRise, secondRise, (int) scaled)) {
        double price = rule.cost(edges[p], firstRise, edges[q], secondRise);
        if (rule.mayTake(price, (int) scaled, 1)) {
          first = p;
          second = q;
          cost = price;
          break;
        }
      }
    }
    dice = state;
    return left;
  }

  /** Replaces the edges at which the scan stopped, unless one is fixed. */
  private boolean move() {
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    int a = from(low);
    int b = to(low);
    int c = from(high);
    int d = to(high);
    if (graph.isFixed(a, b) || graph.isFixed(c, d)) {
      return false;
    }
    long rise = distance(a, c) + distance(b, d) - edges[low] - edges[high];
    if (pending && rise > 0) {
      keep();
    }
    // The middle link of an odd stretch is swapped with itself, which turns it once.
    for (int up = low + 1, down = high - 1; up <= down; up++, down--) {
      long link = links[up];
      links[up] = Long.rotateLeft(links[down], 32);
      links[down] = Long.rotateLeft(link, 32);
      long edge = edges[up];
      edges[up] = edges[down];
      edges[down] = edge;
    }
    link(low, a, c);
    link(high, b, d);
    moved(rise);
    return true;
  }

  private int from(int position) {
    return (int) (links[position] >>> 32);
  }

  private int to(int position) {
    return (int) links[position];
  }

  private void link(int position, int from, int to) {
    links[position] = (long) from << 32 | to;
    edges[position] = distance(from, to);
  }

  private long distance(int a, int b) {
    return table.length == 0 ? graph.distance(a, b) : table[a * size + b];
  }

  @Override
  public Tour current() {
    int[] order = new int[size];
    for (int p = 0; p < size; p++) {
      order[p] = from(p);
    }
    return new Tour(order, length);
  }

  @Override
  public int stride() {
    return Math.max(4, Math.min(1 << 16, (1 << 25) / size));
  }
}
