package atoll.internal.prover.cuts;

import atoll.internal.engine.support.DisjointSets;
import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Finds sets that a solution leaves less than twice, and always one if there is any. It shrinks by
 * Padberg and Rinaldi's rule while that applies, and otherwise by a phase of Stoer and Wagner's
 * minimum cut.
 */
final class Subtours {
  private static final double LIMIT = 2 - 1e-4;

  private Subtours() {}

  static void find(Support whole, Consumer<IntPredicate> found, Effort effort) {
    if (findComponents(whole, found)) {
      return;
    }
    for (Support x = whole; x.nodes > 2; ) {
      effort.spend(40L * x.head.length + 4L * whole.nodes);
      DisjointSets groups = new DisjointSets(x.nodes);
      if (!joinHeavyEdges(x, groups)) {
        joinByAdjacency(x, groups, found);
      }
      Support next = x.shrink(groups);
      for (int node = 0; node < next.nodes; node++) {
        int group = node;
        if (next.nodes > 1 && next.degree(node) < LIMIT) {
          found.accept(original -> next.nodeOf[original] == group);
        }
      }
      x = withoutLightNodes(next);
    }
  }

  private static boolean findComponents(Support x, Consumer<IntPredicate> found) {
    DisjointSets groups = new DisjointSets(x.nodes);
    int[] tails = x.tails();
    Arrays.stream(x.edges()).forEach(arc -> groups.union(tails[arc], x.head[arc]));
    Support components = x.shrink(groups);
    for (int node = 0; node < components.nodes && components.nodes > 1; node++) {
      int component = node;
      found.accept(original -> components.nodeOf[original] == component);
    }
    return components.nodes > 1;
  }

  /** A node that has been reported joins its heaviest neighbour, so that it is reported once. */
  private static Support withoutLightNodes(Support x) {
    DisjointSets groups = new DisjointSets(x.nodes);
    boolean any = false;
    for (int node = 0; node < x.nodes && x.nodes > 1; node++) {
      if (x.degree(node) < LIMIT) {
        int heaviest = x.start[node];
        for (int arc = heaviest; arc < x.start[node + 1]; arc++) {
          heaviest = x.value[arc] > x.value[heaviest] ? arc : heaviest;
        }
        any |= groups.union(node, x.head[heaviest]);
      }
    }
    return any ? x.shrink(groups) : x;
  }

  /**
   * A node that sends half of its degree along one edge may as well be on that edge's other side.
   */
  private static boolean joinHeavyEdges(Support x, DisjointSets groups) {
    boolean any = false;
    for (int node = 0; node < x.nodes; node++) {
      double half = x.degree(node) / 2 - 1e-8;
      for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
        if (x.value[arc] >= half && groups.sizeOf(node) == 1 && groups.sizeOf(x.head[arc]) == 1) {
          any |= groups.union(node, x.head[arc]);
        }
      }
    }
    return any;
  }

  /**
   * Takes the nodes in turn by how strongly they hang on those before. Two that hang together by 2
   * lie on one side of every light cut, and so do the last two unless the last is one itself.
   */
  private static void joinByAdjacency(
      Support x, DisjointSets groups, Consumer<IntPredicate> found) {
    double[] attached = new double[x.nodes];
    int[] rank = new int[x.nodes];
    NodeHeap heap = new NodeHeap();
    heap.add(0, 0);
    double leaving = 0;
    double lightest = LIMIT;
    int lightestRank = 0;
    for (int taken = 0, previous = 0; !heap.isEmpty(); ) {
      int node = heap.remove();
      if (rank[node] > 0) {
        continue;
      }
      rank[node] = ++taken;
      leaving += x.degree(node) - 2 * attached[node];
      if (taken == x.nodes) {
        groups.union(node, previous);
      } else if (leaving < lightest) {
        lightest = leaving;
        lightestRank = taken;
      }
      for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
        int other = x.head[arc];
        if (rank[other] == 0) {
          attached[other] += x.value[arc];
          heap.add(other, -attached[other]);
          if (attached[other] >= LIMIT) {
            groups.union(node, other);
          }
        }
      }
      previous = node;
    }
    int last = lightestRank;
    if (last > 0) {
      found.accept(original -> rank[x.nodeOf[original]] <= last);
    }
  }
}
