package atoll.internal.prover.pricing;

import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The least cost between each two blocks of consecutive nodes. The nodes are numbered along a tour,
 * so a block lies close together whatever the costs are, and pricing can pass over the far ones.
 */
final class BlockCosts {
  private static final int BLOCK = 16;

  /** Stands for a pair of blocks with a fixed edge, which is never passed over. */
  private static final long ALWAYS = Long.MIN_VALUE;

  private final ProofGraph graph;

  /** In fixed point, from each block to itself and the later ones; null until it is wanted. */
  private final long[] @Nullable [] least;

  BlockCosts(ProofGraph graph) {
    this.graph = graph;
    least = new long[blocks(graph.size())][];
  }

  private static int blocks(int nodes) {
    return (nodes + BLOCK - 1) / BLOCK;
  }

  /** The greatest value in each block. */
  static long[] greatest(int nodes, IntToLongFunction ofNode) {
    long[] greatest = new long[blocks(nodes)];
    Arrays.fill(greatest, Long.MIN_VALUE);
    for (int node = 0; node < nodes; node++) {
      greatest[node / BLOCK] = Math.max(greatest[node / BLOCK], ofNode.applyAsLong(node));
    }
    return greatest;
  }

  /**
   * Lists and counts the higher nodes of the blocks that may cost at most the reach and their own
   * allowance.
   */
  int near(int node, long reach, long[] allowances, int[] near, Effort effort) {
    int own = node / BLOCK;
    long[] costs = least[own] == null ? measure(own, effort) : least[own];
    least[own] = costs;
    int count = 0;
    for (int block = own; block < least.length; block++) {
      if (costs[block - own] <= reach + allowances[block]) {
        for (int other = Math.max(node + 1, block * BLOCK); other < end(block); other++) {
          near[count++] = other;
        }
      }
    }
    effort.spend(costs.length);
    return count;
  }

  private long[] measure(int own, Effort effort) {
    effort.check();
    long[] costs = new long[least.length - own];
    Arrays.fill(costs, Long.MAX_VALUE);
    for (int a = own * BLOCK; a < end(own); a++) {
      for (int b = a + 1; b < graph.size(); b++) {
        long cost = graph.cost(a, b);
        if (cost != ProofGraph.ABSENT) {
          int at = b / BLOCK - own;
          costs[at] = Math.min(costs[at], graph.isFixed(a, b) ? ALWAYS : cost << graph.precision());
        }
      }
    }
    return costs;
  }

  private int end(int block) {
    return Math.min(graph.size(), (block + 1) * BLOCK);
  }
}
