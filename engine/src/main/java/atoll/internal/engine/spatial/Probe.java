package atoll.internal.engine.spatial;

import java.util.Arrays;

/**
 * One thread's means of asking a {@link KdTree} for the cities nearest to one of its own. A search
 * climbs from the city's leaf and enters each sibling whose box could hold a better answer.
 *
 * <p>An answer's <em>key</em> is the leading bits of its squared distance followed by its slot, so
 * distances that agree to eight digits may tie. Otherwise answers are exact up to three dimensions.
 * Beyond, boxes exclude little, so a search ends after a fixed number of leaves.
 */
public final class Probe {
  private static final int LEAVES_IN_HIGH_DIMENSIONS = 160;

  /** Quadrants lie in the two widest axes of a box of this many points: on a globe, its surface. */
  private static final int PATCH_SIZE = 24;

  private static final long UNFILLED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final KdTree tree;
  private final long slotMask;

  /** For each region (one, or four quadrants), the keys of {@code quota} answers, rising. */
  private final long[] keys;

  /** The siblings on the way up from {@code leaf}, and their squared distances from its box. */
  private int[] siblings = new int[32];

  private double[] siblingSquares = new double[32];
  private int depth;
  private int leaf = -1;

  /** No point at this squared distance or beyond can be an answer. */
  private double reach;

  private boolean byQuadrant;
  private int quota;
  private int origin;
  private int skipped;
  private int across;
  private int up;
  private int leavesLeft;

  /** Makes room for up to {@code most} answers a search. */
  public Probe(KdTree tree, int most) {
    this.tree = tree;
    slotMask = 2L * Integer.highestOneBit(tree.size() | 1) - 1;
    keys = new long[most];
  }

  /**
   * Finds up to k cities nearest to a slot's city, nearest first, and returns how many.
   *
   * @param skip a city to leave out, or −1
   */
  public int nearest(int slot, int k, int skip) {
    byQuadrant = false;
    return search(slot, k, skip);
  }

  /** Finds up to {@code each} nearest cities in each quadrant, and returns how many in all. */
  public int quadrants(int slot, int each, int skip) {
    byQuadrant = true;
    across = 0;
    up = tree.dimensions() - 1;
    if (tree.dimensions() > 2) {
      int patch = tree.leafOf(slot);
      while (patch != 0 && tree.endSlot(patch) - tree.firstSlot(patch) < PATCH_SIZE) {
        patch = tree.parent(patch);
      }
      across = tree.widestAxis(patch, -1);
      up = tree.widestAxis(patch, across);
    }
    return search(slot, each, skip);
  }

  /** A city that the last search found. */
  public int found(int index) {
    return tree.city((int) (keys[index] & slotMask));
  }

  private int search(int slot, int each, int skip) {
    if (each == 0) {
      return 0;
    }
    origin = slot;
    quota = each;
    skipped = skip;
    leavesLeft = tree.dimensions() > 3 ? LEAVES_IN_HIGH_DIMENSIONS + each : Integer.MAX_VALUE;
    int wanted = byQuadrant ? 4 * each : each;
    Arrays.fill(keys, 0, wanted, UNFILLED);
    if (leaf != tree.leafOf(slot)) {
      climbFrom(tree.leafOf(slot));
    }
    scan(leaf);
    for (int level = 0; level < depth; level++) {
      if (siblingSquares[level] < reach) {
        visit(siblings[level], tree.squaredToBox(slot, siblings[level]));
      }
    }
    int count = 0;
    for (int i = 0; i < wanted; i++) {
      if (keys[i] != UNFILLED) {
        keys[count++] = keys[i];
      }
    }
    return count;
  }

  /** Searches come in slot order, so the cities of a leaf share one climb. */
  private void climbFrom(int start) {
    leaf = start;
    depth = 0;
    for (int node = start; node != 0; node = tree.parent(node), depth++) {
      if (depth == siblings.length) {
        siblings = Arrays.copyOf(siblings, 2 * depth);
        siblingSquares = Arrays.copyOf(siblingSquares, 2 * depth);
      }
      siblings[depth] = tree.sibling(node);
      siblingSquares[depth] = tree.squaredBetween(start, siblings[depth]);
    }
  }

  private void visit(int node, double square) {
    if (square >= reach || leavesLeft <= 0 || (byQuadrant && !couldImproveQuadrant(node, square))) {
      return;
    }
    int right = tree.right(node);
    if (right == 0) {
      scan(node);
      return;
    }
    double toLeft = tree.squaredToBox(origin, node + 1);
    double toRight = tree.squaredToBox(origin, right);
    boolean leftFirst = toLeft <= toRight;
    visit(leftFirst ? node + 1 : right, leftFirst ? toLeft : toRight);
    visit(leftFirst ? right : node + 1, leftFirst ? toRight : toLeft);
  }

  /** Mirrors {@link #quadrant}, edges included, so that a row of points is not searched in vain. */
  private boolean couldImproveQuadrant(int node, double square) {
    double x = tree.coordinate(origin, across);
    double y = tree.coordinate(origin, up);
    double west = tree.low(node, across);
    double east = tree.high(node, across);
    double south = tree.low(node, up);
    double north = tree.high(node, up);
    return (square < limit(0) && east > x && north >= y)
        || (square < limit(1) && west <= x && north > y)
        || (square < limit(3) && west < x && south <= y)
        || (square < limit(2) && east >= x && south < y);
  }

  /** 1 for west plus 2 for south, from the sign bits. Each quadrant gets one of the half-axes. */
  private static int quadrant(double dx, double dy) {
    long x = Double.doubleToRawLongBits(dx + 0.0);
    long y = Double.doubleToRawLongBits(dy + 0.0);
    long west = x | ((x - 1) & ~y & -y);
    long south = y | ((y - 1) & x);
    return (int) ((west >>> 63) + 2 * (south >>> 63));
  }

  private void scan(int node) {
    leavesLeft--;
    if (byQuadrant && quota == 2 && tree.dimensions() == 2 && skipped < 0) {
      scanPlane(tree.firstSlot(node), tree.endSlot(node));
    } else {
      scanAny(tree.firstSlot(node), tree.endSlot(node));
    }
    long worst = keys[quota - 1];
    if (byQuadrant) {
      worst =
          greater(
              greater(worst, keys[2 * quota - 1]),
              greater(keys[3 * quota - 1], keys[4 * quota - 1]));
    }
    reach = Double.longBitsToDouble(worst & ~slotMask);
  }

  /** The common case, two in each quadrant of the plane, with no inner loop. */
  private void scanPlane(int from, int to) {
    double[] points = tree.points();
    long[] best = keys;
    long mask = ~slotMask;
    int self = origin;
    double x = points[2 * self];
    double y = points[2 * self + 1];
    for (int slot = from; slot < to; slot++) {
      if (slot != self) {
        double dx = points[2 * slot] - x;
        double dy = points[2 * slot + 1] - y;
        long key = (Double.doubleToRawLongBits(dx * dx + dy * dy) & mask) | slot;
        int at = 2 * quadrant(dx, dy);
        long loser = greater(key, best[at]);
        best[at] ^= key ^ loser;
        best[at + 1] ^= loser ^ greater(loser, best[at + 1]);
      }
    }
  }

  private void scanAny(int from, int to) {
    double x = tree.coordinate(origin, across);
    double y = tree.coordinate(origin, up);
    for (int slot = from; slot < to; slot++) {
      long key = (Double.doubleToRawLongBits(tree.squared(origin, slot)) & ~slotMask) | slot;
      int first =
          byQuadrant
              ? quota * quadrant(tree.coordinate(slot, across) - x, tree.coordinate(slot, up) - y)
              : 0;
      if (key < keys[first + quota - 1] && slot != origin && tree.city(slot) != skipped) {
        int at = first + quota - 1;
        for (; at > first && keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
        }
        keys[at] = key;
      }
    }
  }

  /** The maximum of two keys, without a branch. */
  private static long greater(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  /** The squared distance that an answer in a quadrant must be under. */
  private double limit(int region) {
    return Double.longBitsToDouble(keys[(region + 1) * quota - 1] & ~slotMask);
  }
}
