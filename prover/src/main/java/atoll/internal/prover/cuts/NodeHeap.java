package atoll.internal.prover.cuts;

import java.util.Arrays;

/** Nodes by rising key. One that is added again stays under its old key too. */
final class NodeHeap {
  private int[] nodes = new int[64];
  private double[] keys = new double[64];
  private int size;
  private long removed;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double leastKey() {
    return keys[0];
  }

  void add(int node, double key) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    nodes[at] = node;
    keys[at] = key;
  }

  int remove() {
    int least = nodes[0];
    int last = --size;
    removed++;
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[last]) {
        break;
      }
      move(child, at);
    }
    move(last, at);
    return least;
  }

  private void move(int from, int to) {
    nodes[to] = nodes[from];
    keys[to] = keys[from];
  }

  /** About what the searches with it have cost since this was last asked. */
  long takeWork() {
    long work = 80 * removed;
    removed = 0;
    return work;
  }
}
