package atoll.internal.engine.bound;

import atoll.internal.engine.support.Cancellation;
import java.util.Arrays;

/**
 * The lightest spanning tree of a pool under penalties, by Borůvka's method. In each round every
 * <em>part</em> picks its lightest edge, the parts so joined merge, and the edges left between
 * parts are packed together. Nothing is sorted, the edge loops have no branch to mispredict, and
 * memory is read almost in order because the cities follow a Hilbert curve.
 *
 * <p>An edge's <em>key</em> is its weight's leading bits followed by its place in the packed list.
 * So keys never tie, and the tree is the lightest only to about six digits: it guides, but proves
 * nothing.
 */
final class SparseTree {
  private static final int BLOCK = 1 << 12;
  private static final long NO_PICK = Long.MAX_VALUE >> 1;

  private final EdgePool pool;
  private final int cities;

  /**
   * The parts of all rounds are numbered in turn, the cities first. This is each one's picked key.
   */
  private final long[] picks;

  private final int[] pickedEdge;

  /** The part of the next round that each part merged into. */
  private final int[] merged;

  private final int[] treeEdges;
  private long[] keys = {};

  /** Three numbers for each packed edge: its two parts, and its number in the pool. */
  private int[] packed = {};

  private long edgeMask;

  SparseTree(EdgePool pool) {
    this.pool = pool;
    cities = pool.cities();
    picks = new long[2 * cities];
    pickedEdge = new int[2 * cities];
    merged = new int[2 * cities];
    treeEdges = new int[cities - 1];
  }

  /** The tree's edges, in an array that the next call overwrites. */
  int[] span(double[] penalties, Cancellation cancel) {
    int count = pool.size();
    if (keys.length < count) {
      keys = new long[count + count / 16];
      packed = new int[3 * keys.length];
    }
    edgeMask = 2L * Integer.highestOneBit(count) - 1;
    Arrays.fill(picks, 0, cities, NO_PICK);
    for (int from = 0; from < count; from += BLOCK) {
      cancel.check();
      weigh(from, Math.min(count, from + BLOCK), penalties);
    }
    int found = 0;
    for (int first = 0, end = cities; end - first > 1; ) {
      int next = merge(first, end, found, cancel);
      found += (end - first) - (next - end);
      Arrays.fill(picks, end, next, NO_PICK);
      int kept = 0;
      for (int from = 0; from < count; from += BLOCK) {
        cancel.check();
        int before = kept;
        kept = contract(from, Math.min(count, from + BLOCK), kept);
        pick(before, kept);
      }
      count = kept;
      first = end;
      end = next;
    }
    return treeEdges;
  }

  /**
   * What forcing an edge into the last tree would add: its weight less the heaviest it bypasses.
   */
  double alpha(int edge, double[] penalties) {
    // The heaviest edge on a tree path is the heaviest pick until the two ends share a part.
    int heaviest = pool.from(edge);
    for (int a = pool.from(edge), b = pool.to(edge); a != b; a = merged[a], b = merged[b]) {
      int heavier = picks[a] > picks[b] ? a : b;
      heaviest = picks[heavier] > picks[heaviest] ? heavier : heaviest;
    }
    return Math.max(0, pool.weight(edge, penalties) - pool.weight(pickedEdge[heaviest], penalties));
  }

  private void weigh(int from, int to, double[] penalties) {
    for (int edge = from; edge < to; edge++) {
      long bits = Double.doubleToRawLongBits(pool.weight(edge, penalties));
      keys[edge] = (((bits ^ (bits >> 63 >>> 1)) >> 1) & ~edgeMask) | edge;
      packed[3 * edge] = pool.from(edge);
      packed[3 * edge + 1] = pool.to(edge);
      packed[3 * edge + 2] = edge;
    }
    pick(from, to);
  }

  private void pick(int from, int to) {
    for (int i = from; i < to; i++) {
      int a = packed[3 * i];
      int b = packed[3 * i + 1];
      long key = keys[i];
      picks[a] = lesser(picks[a], key);
      picks[b] = lesser(picks[b], key);
    }
  }

  /** The minimum without a branch. Keys have 63 bits, so the difference cannot overflow. */
  private static long lesser(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  private int contract(int from, int to, int keptSoFar) {
    int kept = keptSoFar;
    for (int i = from; i < to; i++) {
      int a = merged[packed[3 * i]];
      int b = merged[packed[3 * i + 1]];
      packed[3 * kept] = a;
      packed[3 * kept + 1] = b;
      packed[3 * kept + 2] = packed[3 * i + 2];
      keys[kept] = (keys[i] & ~edgeMask) | kept;
      kept += -(a ^ b) >>> 31;
    }
    return kept;
  }

  /** Merges the parts of one round along their picks, and returns the end of the new parts. */
  private int merge(int first, int end, int foundSoFar, Cancellation cancel) {
    int found = foundSoFar;
    int next = end;
    for (int part = first; part < end; part++) {
      cancel.poll(part);
      int at = 3 * (int) (picks[part] & edgeMask);
      int other = packed[at] ^ packed[at + 1] ^ part;
      pickedEdge[part] = packed[at + 2];
      // Two parts that picked the same edge are the centre of a new part; the lower one leads.
      if (picks[other] == picks[part] && part < other) {
        merged[part] = next++;
      } else {
        merged[part] = other;
        treeEdges[found++] = pickedEdge[part];
      }
    }
    for (int part = first; part < end; part++) {
      int target = merged[part];
      while (target < end) {
        target = merged[target];
      }
      for (int at = part; at != target; ) {
        int up = merged[at];
        merged[at] = target;
        at = up;
      }
    }
    return next;
  }
}
