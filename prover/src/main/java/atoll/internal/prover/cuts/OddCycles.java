package atoll.internal.prover.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Finds light cycles with an odd number of odd links. A state is a node and the parity so far. */
final class OddCycles {
  private final int[] ends;
  private final double[] weight;
  private final int[] parity;
  private final int[] start;
  private final int[] arcs;
  private final boolean[] done;
  private final double[] distance;
  private final int[] arrival;
  private final NodeHeap heap = new NodeHeap();

  /** Link k joins {@code ends[2k]} and {@code ends[2k + 1]}. */
  OddCycles(int nodes, int[] ends, double[] weight, IntPredicate odd) {
    this.ends = ends;
    this.weight = weight;
    parity = new int[weight.length];
    Arrays.setAll(parity, link -> odd.test(link) ? 1 : 0);
    start = new int[nodes + 1];
    Arrays.stream(ends).forEach(node -> start[node]++);
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    arcs = new int[ends.length];
    for (int arc = 0; arc < ends.length; arc++) {
      arcs[--start[ends[arc]]] = arc;
    }
    done = new boolean[nodes];
    distance = new double[2 * nodes];
    arrival = new int[2 * nodes];
  }

  /**
   * The links of the lightest within reach of a node, or none. Later cycles avoid that node, so
   * they differ.
   */
  BitSet through(int source, double limit) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[2 * source] = 0;
    heap.clear();
    heap.add(2 * source, 0);
    double best = limit;
    int closingState = -1;
    int closingArc = -1;
    while (!heap.isEmpty() && 2 * heap.leastKey() < best) {
      double key = heap.leastKey();
      int state = heap.remove();
      for (int i = start[state / 2]; key == distance[state] && i < start[state / 2 + 1]; i++) {
        int next = across(state, arcs[i]);
        double through = key + weight[arcs[i] / 2];
        if (through + distance[next ^ 1] < best) {
          best = through + distance[next ^ 1];
          closingState = state;
          closingArc = arcs[i];
        }
        if (through < distance[next] && 2 * through < best && !done[next / 2]) {
          distance[next] = through;
          arrival[next] = arcs[i];
          heap.add(next, through);
        }
      }
    }
    done[source] = true;
    BitSet links = new BitSet();
    if (closingArc >= 0) {
      links.flip(closingArc / 2);
      for (int end : new int[] {closingState, across(closingState, closingArc) ^ 1}) {
        for (int state = end; state != 2 * source; state = across(state, arrival[state] ^ 1)) {
          links.flip(arrival[state] / 2);
        }
      }
    }
    return links;
  }

  private int across(int state, int arc) {
    return 2 * ends[arc ^ 1] + ((state & 1) ^ parity[arc / 2]);
  }

  long takeWork() {
    return heap.takeWork();
  }
}
