package atoll.internal.prover.cuts;

import java.util.Arrays;

/**
 * The left-right test of de Fraysseix and Rosenstiehl, in the form that Brandes gave it. Edge e has
 * the arcs 2e and 2e + 1, and an arc leaves the node at its index in {@code ends}. The graph has no
 * parallel edges. The searches keep their own stack, since a path may be as long as the graph.
 */
final class Planarity {
  private static final int NONE = -1;

  private final int nodes;
  private final int[] ends;
  private final int arcs;
  private final int[] height;
  private final int[] parentArc;

  // For each arc that the first search has chosen as its edge's direction.
  private final boolean[] chosen;
  private final int[] low;
  private final int[] secondLow;
  private final int[] nesting;
  private final int[] reference;
  private final int[] side;
  private final int[] lowArc;
  private final int[] stackBottom;

  /** Each node's arcs, as linked lists. */
  private final int[] firstArc;

  private final int[] nextArc;

  /**
   * Pairs of intervals of return arcs that conflict: left low, left high, right low, right high.
   */
  private final int[] pairs;

  private int top;

  /** Takes the first so many edges. */
  Planarity(int nodes, int[] ends, int edges) {
    this.nodes = nodes;
    this.ends = ends;
    arcs = 2 * edges;
    height = filled(nodes);
    parentArc = filled(nodes);
    chosen = new boolean[arcs];
    low = new int[arcs];
    secondLow = new int[arcs];
    nesting = new int[arcs];
    reference = filled(arcs);
    side = new int[arcs];
    Arrays.fill(side, 1);
    lowArc = new int[arcs];
    stackBottom = new int[arcs];
    firstArc = filled(nodes);
    nextArc = new int[arcs];
    pairs = new int[2 * arcs + 8];
  }

  private static int[] filled(int size) {
    int[] values = new int[size];
    Arrays.fill(values, NONE);
    return values;
  }

  boolean isPlanar() {
    for (int arc = 0; arc < arcs; arc++) {
      link(arc);
    }
    int[] cursor = firstArc.clone();
    for (int root = 0; root < nodes; root++) {
      if (height[root] == NONE) {
        orient(root, cursor);
      }
    }
    sortByNesting();
    cursor = firstArc.clone();
    for (int root = 0; root < nodes; root++) {
      if (parentArc[root] == NONE && !test(root, cursor)) {
        return false;
      }
    }
    return true;
  }

  private void link(int arc) {
    nextArc[arc] = firstArc[ends[arc]];
    firstArc[ends[arc]] = arc;
  }

  private void orient(int root, int[] cursor) {
    height[root] = 0;
    for (int node = root; node != root || cursor[root] != NONE; ) {
      int arc = cursor[node];
      if (arc == NONE) {
        arc = parentArc[node];
        node = ends[arc];
        passLowsUp(arc);
        continue;
      }
      cursor[node] = nextArc[arc];
      if (!chosen[arc ^ 1]) {
        int other = ends[arc ^ 1];
        chosen[arc] = true;
        low[arc] = height[other] == NONE ? height[node] : height[other];
        secondLow[arc] = height[node];
        if (height[other] == NONE) {
          parentArc[other] = arc;
          height[other] = height[node] + 1;
          node = other;
        } else {
          passLowsUp(arc);
        }
      }
    }
  }

  private void passLowsUp(int arc) {
    nesting[arc] = 2 * low[arc] + (secondLow[arc] < height[ends[arc]] ? 1 : 0);
    int parent = parentArc[ends[arc]];
    if (parent == NONE) {
      return;
    }
    if (low[arc] < low[parent]) {
      secondLow[parent] = Math.min(low[parent], secondLow[arc]);
      low[parent] = low[arc];
    } else {
      secondLow[parent] =
          Math.min(secondLow[parent], low[arc] > low[parent] ? low[arc] : secondLow[arc]);
    }
  }

  /** Leaves in the lists only the chosen arcs, the least nested first. */
  private void sortByNesting() {
    long[] keys = new long[arcs / 2];
    Arrays.setAll(keys, edge -> chosen[2 * edge] ? key(2 * edge) : key(2 * edge + 1));
    Arrays.sort(keys);
    Arrays.fill(firstArc, NONE);
    for (int i = keys.length - 1; i >= 0; i--) {
      link((int) keys[i]);
    }
  }

  private long key(int arc) {
    return ((long) nesting[arc] << 32) | arc;
  }

  private boolean test(int root, int[] cursor) {
    top = 0;
    for (int node = root; node != root || cursor[root] != NONE; ) {
      int arc = cursor[node];
      if (arc == NONE) {
        arc = parentArc[node];
        node = ends[arc];
        dropReturnsTo(node, arc);
      } else {
        cursor[node] = nextArc[arc];
        stackBottom[arc] = top;
        if (parentArc[ends[arc ^ 1]] == arc) {
          node = ends[arc ^ 1];
          continue;
        }
        lowArc[arc] = arc;
        push(new int[] {NONE, NONE, arc, arc});
      }
      if (low[arc] < height[node]) {
        if (arc == firstArc[node]) {
          lowArc[parentArc[node]] = lowArc[arc];
        } else if (!addConstraints(arc, parentArc[node])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean addConstraints(int arc, int parent) {
    int[] merged = {NONE, NONE, NONE, NONE};
    while (top > stackBottom[arc]) {
      int[] pair = pop(pairs[top - 3] != NONE);
      if (pair[1] != NONE) {
        return false;
      }
      if (low[pair[2]] > low[parent]) {
        extend(merged, pair, 2);
      } else {
        reference[pair[2]] = lowArc[parent];
      }
    }
    while (top > 0 && (conflicts(pairs[top - 3], arc) || conflicts(pairs[top - 1], arc))) {
      int[] pair = pop(conflicts(pairs[top - 1], arc));
      if (conflicts(pair[3], arc)) {
        return false;
      }
      extend(merged, pair, 2);
      extend(merged, pair, 0);
    }
    if (merged[1] != NONE || merged[3] != NONE) {
      push(merged);
    }
    return true;
  }

  /**
   * Adds an interval of one pair below that of another; the left ones are at 0 and the right at 2.
   */
  private void extend(int[] merged, int[] pair, int at) {
    if (pair[at + 1] == NONE) {
      return;
    }
    if (merged[at + 1] == NONE) {
      merged[at + 1] = pair[at + 1];
    } else {
      reference[merged[at]] = pair[at + 1];
    }
    merged[at] = pair[at];
  }

  private boolean conflicts(int high, int arc) {
    return high != NONE && low[high] > low[arc];
  }

  private void dropReturnsTo(int node, int arc) {
    while (top > 0 && Math.min(lowOf(pairs[top - 4]), lowOf(pairs[top - 2])) == height[node]) {
      top -= 4;
      if (pairs[top] != NONE) {
        side[pairs[top]] = -1;
      }
    }
    if (top > 0) {
      trim(top - 4, top - 2, node);
      trim(top - 2, top - 4, node);
    }
    if (low[arc] < height[node]) {
      int left = pairs[top - 3];
      int right = pairs[top - 1];
      reference[arc] = left != NONE && (right == NONE || low[left] > low[right]) ? left : right;
    }
  }

  private int lowOf(int arc) {
    return arc == NONE ? Integer.MAX_VALUE : low[arc];
  }

  private void trim(int interval, int opposite, int node) {
    while (pairs[interval + 1] != NONE && ends[pairs[interval + 1] ^ 1] == node) {
      pairs[interval + 1] = reference[pairs[interval + 1]];
    }
    if (pairs[interval + 1] == NONE && pairs[interval] != NONE) {
      reference[pairs[interval]] = pairs[opposite];
      side[pairs[interval]] = -1;
      pairs[interval] = NONE;
    }
  }

  private void push(int[] pair) {
    System.arraycopy(pair, 0, pairs, top, 4);
    top += 4;
  }

  private int[] pop(boolean swapped) {
    top -= 4;
    int left = swapped ? top + 2 : top;
    int right = swapped ? top : top + 2;
    return new int[] {pairs[left], pairs[left + 1], pairs[right], pairs[right + 1]};
  }

  /** For each arc of a graph that {@link #isPlanar}, the next one round the node that it leaves. */
  int[] rotation() {
    int[] chain = new int[arcs];
    for (int arc = 0; arc < arcs; arc++) {
      int length = 0;
      for (int link = arc; reference[link] != NONE; link = reference[link]) {
        chain[length++] = link;
      }
      while (length > 0) {
        int link = chain[--length];
        side[link] *= side[reference[link]];
        reference[link] = NONE;
      }
      nesting[arc] *= side[arc];
    }
    sortByNesting();
    Rotation rotation = new Rotation(arcs);
    for (int node = 0; node < nodes; node++) {
      int last = parentArc[node] == NONE ? NONE : parentArc[node] ^ 1;
      for (int arc = firstArc[node]; arc != NONE; last = arc, arc = nextArc[arc]) {
        rotation.insertAfter(last, arc);
      }
    }
    int[] cursor = firstArc.clone();
    int[] leftOf = new int[nodes];
    int[] rightOf = new int[nodes];
    for (int root = 0; root < nodes; root++) {
      for (int node = root; parentArc[root] == NONE && (node != root || cursor[root] != NONE); ) {
        int arc = cursor[node];
        if (arc == NONE) {
          node = ends[parentArc[node]];
          continue;
        }
        cursor[node] = nextArc[arc];
        int other = ends[arc ^ 1];
        if (parentArc[other] == arc) {
          leftOf[node] = arc;
          rightOf[node] = arc;
          node = other;
        } else if (side[arc] == 1) {
          rotation.insertAfter(rightOf[other], arc ^ 1);
        } else {
          rotation.insertAfter(rotation.previous[leftOf[other]], arc ^ 1);
          leftOf[other] = arc ^ 1;
        }
      }
    }
    return rotation.next;
  }

  /** Rings of arcs, each alone at first. */
  private static final class Rotation {
    final int[] next;
    final int[] previous;

    Rotation(int arcs) {
      next = new int[arcs];
      Arrays.setAll(next, arc -> arc);
      previous = next.clone();
    }

    void insertAfter(int known, int arc) {
      if (known != NONE) {
        next[arc] = next[known];
        previous[arc] = known;
        previous[next[known]] = arc;
        next[known] = arc;
      }
    }
  }
}
