package atoll.internal.engine.spatial;

/**
 * One thread's means of asking a {@link KdTree} for the cities nearest to one of its own. A search
 * climbs from the city's leaf and enters each sibling whose box could hold a better answer.
 *
 * <p>Answers are exact up to three dimensions. Beyond, boxes exclude little, so a search ends after
 * a fixed number of leaves.
 */
public final class Probe {
  private static final int LEAVES_IN_HIGH_DIMENSIONS = 160;

  /** Quadrants lie in the two widest axes of a box of this many points: on a globe, its surface. */
  private static final int PATCH_SIZE = 24;

  private final KdTree tree;

  /** For each region (one, or four quadrants), {@code quota} answers, nearest first. */
  private final int[] found;

  private final double[] squares;
  private final int[] counts = new int[4];

  /** What an answer must beat in each region; {@code reach} is the largest. */
  private final double[] limits = new double[4];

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
    found = new int[most];
    squares = new double[most];
  }

  /**
   * Finds up to k cities nearest to a slot's city, nearest first, and returns how many.
   *
   * @param skip a city to leave out, or −1
   */
  public int nearest(int slot, int k, int skip) {
    byQuadrant = false;
    search(slot, k, skip);
    return counts[0];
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
    search(slot, each, skip);
    int total = counts[0];
    for (int region = 1; region < 4; region++) {
      for (int i = 0; i < counts[region]; i++) {
        found[total++] = found[region * each + i];
      }
    }
    return total;
  }

  /** A city that the last search found. */
  public int found(int index) {
    return found[index];
  }

  private void search(int slot, int each, int skip) {
    origin = slot;
    quota = each;
    skipped = skip;
    reach = Double.POSITIVE_INFINITY;
    for (int region = 0; region < 4; region++) {
      counts[region] = 0;
      limits[region] = byQuadrant || region == 0 ? reach : 0;
    }
    if (each == 0) {
      return;
    }
    leavesLeft = tree.dimensions() > 3 ? LEAVES_IN_HIGH_DIMENSIONS + each : Integer.MAX_VALUE;
    int node = tree.leafOf(slot);
    scan(node);
    for (; node != 0; node = tree.parent(node)) {
      int sibling = tree.sibling(node);
      double square = tree.squaredToBox(slot, sibling);
      if (square < reach) {
        visit(sibling, square);
      }
    }
  }

  private void visit(int node, double square) {
    if (leavesLeft <= 0 || (byQuadrant && !couldImproveQuadrant(node, square))) {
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
    double near = leftFirst ? toLeft : toRight;
    double far = leftFirst ? toRight : toLeft;
    if (near < reach) {
      visit(leftFirst ? node + 1 : right, near);
      if (far < reach) {
        visit(leftFirst ? right : node + 1, far);
      }
    }
  }

  /** Mirrors {@link #quadrant}, edges included, so that a row of points is not searched in vain. */
  private boolean couldImproveQuadrant(int node, double square) {
    double x = tree.coordinate(origin, across);
    double y = tree.coordinate(origin, up);
    double west = tree.low(node, across);
    double east = tree.high(node, across);
    double south = tree.low(node, up);
    double north = tree.high(node, up);
    return (square < limits[0] && east > x && north >= y)
        || (square < limits[1] && west <= x && north > y)
        || (square < limits[2] && west < x && south <= y)
        || (square < limits[3] && east >= x && south < y);
  }

  /** Counts anticlockwise, and gives each quadrant one of the four half-axes. */
  private int quadrant(int slot) {
    double dx = tree.coordinate(slot, across) - tree.coordinate(origin, across);
    double dy = tree.coordinate(slot, up) - tree.coordinate(origin, up);
    if (dy == 0) {
      return dx < 0 ? 2 : 0;
    }
    return dy > 0 ? (dx > 0 ? 0 : 1) : (dx < 0 ? 2 : 3);
  }

  private void scan(int leaf) {
    leavesLeft--;
    for (int slot = tree.firstSlot(leaf), end = tree.endSlot(leaf); slot < end; slot++) {
      double square = tree.squared(origin, slot);
      if (square < reach) {
        int region = byQuadrant ? quadrant(slot) : 0;
        if (square < limits[region] && slot != origin && tree.city(slot) != skipped) {
          insert(region, tree.city(slot), square);
        }
      }
    }
    reach = Math.max(Math.max(limits[0], limits[1]), Math.max(limits[2], limits[3]));
  }

  private void insert(int region, int city, double square) {
    int first = region * quota;
    int at = first + (counts[region] < quota ? counts[region]++ : quota - 1);
    for (; at > first && squares[at - 1] > square; at--) {
      squares[at] = squares[at - 1];
      found[at] = found[at - 1];
    }
    squares[at] = square;
    found[at] = city;
    if (counts[region] == quota) {
      limits[region] = squares[first + quota - 1];
    }
  }
}
