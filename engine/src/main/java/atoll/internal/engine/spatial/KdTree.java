package atoll.internal.engine.spatial;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/**
 * A read-only tree of boxes over some cities of an embedding. The points are copied into
 * <em>slots</em>, and each node covers a range of slots with their tight bounding box. Nodes are
 * numbered in preorder from the root, 0, so a node's left child is the next node.
 *
 * <p>A node is cut across the middle of its widest side. That takes one pass, whose branches
 * predict well on cities in Hilbert order, and it separates clusters early.
 */
public final class KdTree {
  private static final int LEAF_SIZE = 16;

  /** Below this depth the cut goes through a random point, which bounds the depth on any input. */
  private static final int MIDDLE_DEPTH = 48;

  private static final int POLL_SIZE = 2048;

  private final int dimensions;
  private final int[] cities;
  private final double[] points;
  private final int[] leafOf;

  /** Four numbers for each node: its first slot, its end slot, its right child or 0, its parent. */
  private int[] nodes;

  /** For each node and axis, the lowest and the highest coordinate. */
  private double[] boxes;

  private int nodeCount;

  /** Indexes the given cities, none of which is the hub. */
  public KdTree(Embedding embedding, int[] members, Cancellation cancel) {
    dimensions = embedding.dimensions();
    cities = members.clone();
    points = new double[cities.length * dimensions];
    for (int slot = 0; slot < cities.length; slot++) {
      cancel.poll(slot);
      for (int axis = 0; axis < dimensions; axis++) {
        points[slot * dimensions + axis] = embedding.coordinate(cities[slot], axis);
      }
    }
    leafOf = new int[cities.length];
    int capacity = cities.length / 4 + 2;
    nodes = new int[4 * capacity];
    boxes = new double[2 * dimensions * capacity];
    build(0, cities.length, 0, 0, cancel);
  }

  /** The number of slots. */
  public int size() {
    return cities.length;
  }

  public int dimensions() {
    return dimensions;
  }

  public int city(int slot) {
    return cities[slot];
  }

  public int leafOf(int slot) {
    return leafOf[slot];
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int firstSlot(int node) {
    return nodes[4 * node];
  }

  public int endSlot(int node) {
    return nodes[4 * node + 1];
  }

  /** The node's second child, or 0 for a leaf. */
  public int right(int node) {
    return nodes[4 * node + 2];
  }

  public int parent(int node) {
    return nodes[4 * node + 3];
  }

  /** The other child of the node's parent. */
  public int sibling(int node) {
    int parent = parent(node);
    return node == parent + 1 ? right(parent) : parent + 1;
  }

  /** Each slot's coordinates in turn, for reading only. */
  double[] points() {
    return points;
  }

  double coordinate(int slot, int axis) {
    return points[slot * dimensions + axis];
  }

  double low(int node, int axis) {
    return boxes[2 * (node * dimensions + axis)];
  }

  double high(int node, int axis) {
    return boxes[2 * (node * dimensions + axis) + 1];
  }

  /** The squared distance between two slots' points. */
  public double squared(int a, int b) {
    if (dimensions == 2) {
      double dx = points[2 * a] - points[2 * b];
      double dy = points[2 * a + 1] - points[2 * b + 1];
      return dx * dx + dy * dy;
    }
    double total = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double step = coordinate(a, axis) - coordinate(b, axis);
      total += step * step;
    }
    return total;
  }

  /** The squared distance from a slot's point to a node's box. */
  public double squaredToBox(int slot, int node) {
    if (dimensions == 2) {
      double dx = gap(points[2 * slot], boxes[4 * node], boxes[4 * node + 1]);
      double dy = gap(points[2 * slot + 1], boxes[4 * node + 2], boxes[4 * node + 3]);
      return dx * dx + dy * dy;
    }
    double total = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double step = gap(coordinate(slot, axis), low(node, axis), high(node, axis));
      total += step * step;
    }
    return total;
  }

  /** The squared distance between two nodes' boxes. */
  double squaredBetween(int one, int other) {
    double total = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double step = gap(0, low(one, axis) - high(other, axis), high(one, axis) - low(other, axis));
      total += step * step;
    }
    return total;
  }

  /** How far x lies outside an interval, without a branch. */
  private static double gap(double x, double low, double high) {
    double below = low - x;
    double above = x - high;
    return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
  }

  /** The axis along which a node's box is widest, leaving one axis out (or none, with −1). */
  int widestAxis(int node, int except) {
    int widest = except == 0 && dimensions > 1 ? 1 : 0;
    for (int axis = widest + 1; axis < dimensions; axis++) {
      if (axis != except
          && high(node, axis) - low(node, axis) > high(node, widest) - low(node, widest)) {
        widest = axis;
      }
    }
    return widest;
  }

  private int build(int from, int to, int parent, int depth, Cancellation cancel) {
    if (to - from > POLL_SIZE) {
      cancel.check();
    }
    int node = addNode(from, to, parent);
    if (to - from <= LEAF_SIZE) {
      Arrays.fill(leafOf, from, to, node);
      return node;
    }
    int axis = widestAxis(node, -1);
    double low = low(node, axis);
    double high = high(node, axis);
    int middle = (from + to) >>> 1;
    if (low < high) {
      double cut =
          depth < MIDDLE_DEPTH
              ? low / 2 + high / 2
              : coordinate(from + Math.floorMod(Rng.mix(node), to - from), axis);
      middle = partition(from, to, axis, cut >= low && cut < high ? cut : Math.nextDown(high));
    }
    build(from, middle, node, depth + 1, cancel);
    int right = build(middle, to, node, depth + 1, cancel);
    nodes[4 * node + 2] = right;
    return node;
  }

  private int addNode(int from, int to, int parent) {
    if (4 * nodeCount == nodes.length) {
      int capacity = nodeCount + nodeCount / 2 + 1;
      nodes = Arrays.copyOf(nodes, 4 * capacity);
      boxes = Arrays.copyOf(boxes, 2 * dimensions * capacity);
    }
    int node = nodeCount++;
    nodes[4 * node] = from;
    nodes[4 * node + 1] = to;
    nodes[4 * node + 3] = parent;
    for (int axis = 0; axis < dimensions; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int slot = from; slot < to; slot++) {
        double x = coordinate(slot, axis);
        low = x < low ? x : low;
        high = x > high ? x : high;
      }
      boxes[2 * (node * dimensions + axis)] = low;
      boxes[2 * (node * dimensions + axis) + 1] = high;
    }
    return node;
  }

  /** Moves the points beyond the cut to the end. Both sides have a point, which stops the scans. */
  private int partition(int from, int to, int axis, double cut) {
    int left = from;
    int right = to - 1;
    while (true) {
      while (coordinate(left, axis) <= cut) {
        left++;
      }
      while (coordinate(right, axis) > cut) {
        right--;
      }
      if (left > right) {
        return left;
      }
      Permutations.swap(cities, left, right);
      for (int i = 0; i < dimensions; i++) {
        double held = points[left * dimensions + i];
        points[left * dimensions + i] = points[right * dimensions + i];
        points[right * dimensions + i] = held;
      }
    }
  }
}
