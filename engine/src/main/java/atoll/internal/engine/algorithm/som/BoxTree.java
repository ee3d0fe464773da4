package atoll.internal.engine.algorithm.som;

import java.util.Arrays;

/**
 * A binary tree of bounding boxes over the blocks of a ring. Nodes that are close on the ring are
 * close in space and move together, so the boxes stay tight and a move touches few of them.
 */
final class BoxTree {
  /** Searches one block, and gives the least squared distance found in any so far. */
  @FunctionalInterface
  interface BlockVisitor {
    double search(int block);
  }

  private static final int NONE = -1;

  private final int dimensions;

  /** For each vertex, its least coordinates and then its greatest, negated. */
  private double[] boxes;

  private int[] parents;

  /**
   * For each vertex, the first of its two adjacent children; for a leaf, the complement of its
   * block.
   */
  private int[] children;

  private int[] leaves;
  private int vertices = 1;
  private int deepest;

  /** A balanced tree. Its boxes are empty until each block is {@linkplain #fit fitted}. */
  BoxTree(int dimensions, int blocks) {
    this.dimensions = dimensions;
    leaves = new int[blocks];
    parents = new int[2 * blocks];
    children = new int[2 * blocks];
    boxes = new double[4 * blocks * dimensions];
    Arrays.fill(boxes, Double.POSITIVE_INFINITY);
    parents[0] = NONE;
    build(0, 0, blocks);
  }

  /** The depth of the deepest leaf that a split has made. */
  int deepest() {
    return deepest;
  }

  /**
   * Gives a new block, the next in number, a leaf beside an old one's. Both must then be fitted.
   */
  void split(int block, int added) {
    if (added == leaves.length) {
      leaves = Arrays.copyOf(leaves, 2 * added);
      parents = Arrays.copyOf(parents, 4 * added);
      children = Arrays.copyOf(children, 4 * added);
      boxes = Arrays.copyOf(boxes, 8 * added * dimensions);
    }
    int vertex = leaves[block];
    int first = branch(vertex);
    build(first, block, block + 1);
    build(first + 1, added, added + 1);
    Arrays.fill(
        boxes, 2 * first * dimensions, 2 * (first + 2) * dimensions, Double.POSITIVE_INFINITY);
    int depth = 1;
    for (int above = vertex; above != 0; above = parents[above]) {
      depth++;
    }
    deepest = Math.max(deepest, depth);
  }

  /**
   * Makes a block's box hold the points in a range of an array, and each box above it its children.
   */
  void fit(int block, double[] xs, int from, int to) {
    int width = 2 * dimensions;
    int vertex = leaves[block];
    for (int axis = 0; axis < dimensions; axis++) {
      double low = xs[from + axis];
      double high = low;
      for (int at = from + axis + dimensions; at < to; at += dimensions) {
        low = xs[at] < low ? xs[at] : low;
        high = xs[at] > high ? xs[at] : high;
      }
      boxes[vertex * width + axis] = low;
      boxes[vertex * width + dimensions + axis] = -high;
    }
    for (boolean changed = true; changed && vertex != 0; ) {
      vertex = parents[vertex];
      changed = false;
      int first = children[vertex] * width;
      for (int side = 0; side < width; side++) {
        double bound =
            boxes[first + side] < boxes[first + width + side]
                ? boxes[first + side]
                : boxes[first + width + side];
        changed |= bound != boxes[vertex * width + side];
        boxes[vertex * width + side] = bound;
      }
    }
  }

  /** Searches every block that may hold the node nearest to a point, the likeliest first. */
  void search(double[] point, BlockVisitor blocks) {
    descend(0, point, Double.POSITIVE_INFINITY, blocks);
  }

  private double descend(int vertex, double[] point, double limit, BlockVisitor blocks) {
    int first = children[vertex];
    if (first < 0) {
      return blocks.search(~first);
    }
    double toFirst = squaredGap(first, point);
    double toSecond = squaredGap(first + 1, point);
    int nearer = toSecond < toFirst ? 1 : 0;
    double least = limit;
    if ((nearer == 0 ? toFirst : toSecond) < least) {
      least = descend(first + nearer, point, least, blocks);
    }
    if ((nearer == 0 ? toSecond : toFirst) < least) {
      least = descend(first + 1 - nearer, point, least, blocks);
    }
    return least;
  }

  private double squaredGap(int vertex, double[] point) {
    double total = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double below = boxes[2 * vertex * dimensions + axis] - point[axis];
      double above = boxes[(2 * vertex + 1) * dimensions + axis] + point[axis];
      // x + |x| is twice the positive part of x, with no branch.
      double gap = (below + Math.abs(below)) + (above + Math.abs(above));
      total += gap * gap;
    }
    return total / 4;
  }

  private void build(int vertex, int from, int to) {
    if (to - from == 1) {
      children[vertex] = ~from;
      leaves[from] = vertex;
    } else {
      int first = branch(vertex);
      build(first, from, (from + to) >>> 1);
      build(first + 1, (from + to) >>> 1, to);
    }
  }

  private int branch(int vertex) {
    children[vertex] = vertices;
    parents[vertices++] = vertex;
    parents[vertices++] = vertex;
    return children[vertex];
  }
}
