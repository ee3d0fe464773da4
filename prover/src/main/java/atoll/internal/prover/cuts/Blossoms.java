package atoll.internal.prover.cuts;

import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Finds blossoms, which are combs where nodes have been shrunk. The handles tried are the
 * components that form as the edges are added, the most fractional first. Their teeth are their
 * heavy edges.
 */
final class Blossoms {
  private Blossoms() {}

  /** Puts each in the labels, and then calls {@code found}. */
  static void find(Support x, CutLabels labels, Runnable found) {
    int[] tails = x.tails();
    DisjointSets groups = new DisjointSets(x.nodes);
    int[] next = new int[x.nodes];
    double[] weight = new double[x.nodes];
    boolean[] odd = new boolean[x.nodes];
    Arrays.setAll(next, node -> node);
    for (int arc = 0; arc < tails.length; arc++) {
      weight[tails[arc]] += fraction(x, arc);
      odd[tails[arc]] ^= x.value[arc] > 0.5;
    }
    Comparator<Integer> mostFractional = Comparator.comparingDouble(arc -> -fraction(x, arc));
    for (int arc : Arrays.stream(x.edges()).boxed().sorted(mostFractional).toList()) {
      int a = groups.find(tails[arc]);
      int b = groups.find(x.head[arc]);
      if (a != b && fraction(x, arc) > Support.EPSILON) {
        boolean fromA = groups.sizeOf(a) < groups.sizeOf(b);
        double between = between(x, fromA ? a : b, fromA ? b : a, next, groups);
        groups.union(a, b);
        int root = groups.find(a);
        weight[root] = weight[a] + weight[b] - 2 * between;
        odd[root] = odd[a] ^ odd[b];
        int afterA = next[a];
        next[a] = next[b];
        next[b] = afterA;
        if (odd[root]
            && weight[root] < 1 - Separation.LEAST_VIOLATION
            && label(x, root, groups, labels)) {
          found.run();
        }
      }
    }
  }

  private static double fraction(Support x, int arc) {
    return Math.max(0, Math.min(x.value[arc], 1 - x.value[arc]));
  }

  private static double between(Support x, int from, int to, int[] next, DisjointSets groups) {
    double sum = 0;
    int node = from;
    do {
      for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
        sum += groups.find(x.head[arc]) == to ? fraction(x, arc) : 0;
      }
      node = next[node];
    } while (node != from);
    return sum;
  }

  private static boolean label(Support x, int handle, DisjointSets groups, CutLabels labels) {
    long[] first = new long[x.nodes];
    long[] second = new long[x.nodes];
    int teeth = 0;
    for (int node = 0; node < x.nodes; node++) {
      if (groups.find(node) == handle) {
        first[node] |= CutLabels.HANDLE;
        for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
          if (x.value[arc] > 0.5 && groups.find(x.head[arc]) != handle) {
            first[node] |= 1L << teeth;
            second[x.head[arc]] |= 1L << teeth++;
          }
        }
      }
    }
    if (teeth < 3 || teeth > Cut.MOST_DOMINOES) {
      return false;
    }
    labels.expand(x, teeth, first, second);
    return true;
  }
}
