package atoll.internal.prover.cuts;

import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The edges that a fractional solution uses, perhaps with groups of nodes shrunk to one. */
public final class Support {
  static final double EPSILON = 1e-6;

  final int nodes;

  /** Each edge is an arc of both its ends. A node's arcs are from its start to the next one's. */
  final int[] start;

  final int[] head;
  final double[] value;

  /** The node that stands for each of the original ones. */
  final int[] nodeOf;

  private Support(int[] start, int[] head, double[] value, int[] nodeOf) {
    nodes = start.length - 1;
    this.start = start;
    this.head = head;
    this.value = value;
    this.nodeOf = nodeOf;
  }

  /** Takes the two ends of each edge in turn, and leaves out those whose value is about 0. */
  public static Support of(int nodes, int[] ends, double[] values) {
    int[] used = IntStream.range(0, ends.length).filter(end -> values[end / 2] > 1e-9).toArray();
    int[] start = new int[nodes + 1];
    Arrays.stream(used).forEach(end -> start[ends[end]]++);
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    int[] head = new int[used.length];
    double[] value = new double[used.length];
    for (int end : used) {
      head[--start[ends[end]]] = ends[end ^ 1];
      value[start[ends[end]]] = values[end / 2];
    }
    return new Support(start, head, value, IntStream.range(0, nodes).toArray());
  }

  double degree(int node) {
    double sum = 0;
    for (int arc = start[node]; arc < start[node + 1]; arc++) {
      sum += value[arc];
    }
    return sum;
  }

  /** Each group becomes one node, and parallel edges one edge. */
  Support shrink(DisjointSets groups) {
    int[] number = new int[nodes];
    int[] nextInGroup = new int[nodes];
    int[] firstInGroup = new int[nodes];
    Arrays.fill(firstInGroup, -1);
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      number[node] = groups.find(node) == node ? count++ : 0;
    }
    for (int node = 0; node < nodes; node++) {
      number[node] = number[groups.find(node)];
      nextInGroup[node] = firstInGroup[number[node]];
      firstInGroup[number[node]] = node;
    }
    int[] newStart = new int[count + 1];
    int[] newHead = new int[head.length];
    double[] newValue = new double[head.length];
    int[] arcTo = new int[count];
    Arrays.fill(arcTo, -1);
    int filled = 0;
    for (int group = 0; group < count; group++) {
      for (int node = firstInGroup[group]; node >= 0; node = nextInGroup[node]) {
        for (int arc = start[node]; arc < start[node + 1]; arc++) {
          int other = number[head[arc]];
          if (other != group) {
            arcTo[other] = arcTo[other] < newStart[group] ? filled++ : arcTo[other];
            newHead[arcTo[other]] = other;
            newValue[arcTo[other]] += value[arc];
          }
        }
      }
      newStart[group + 1] = filled;
    }
    int[] standsFor = new int[nodeOf.length];
    Arrays.setAll(standsFor, original -> number[nodeOf[original]]);
    return new Support(
        newStart, Arrays.copyOf(newHead, filled), Arrays.copyOf(newValue, filled), standsFor);
  }

  /**
   * Shrinks each whole edge whose ends send a whole unit to one other node, until there is none.
   * That leaves one edge of a path, and rarely hides a cut.
   */
  Support withoutPaths() {
    DisjointSets groups = new DisjointSets(nodes);
    boolean[] used = new boolean[nodes];
    double[] sent = new double[nodes];
    boolean any = false;
    for (int node = 0; node < nodes && nodes > 4; node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        int other = head[arc];
        int third =
            used[node] || used[other] || Math.abs(value[arc] - 1) > EPSILON
                ? -1
                : receiver(node, other, sent);
        if (third >= 0) {
          any |= groups.union(node, other);
          used[node] = true;
          used[other] = true;
          used[third] = true;
        }
      }
    }
    return any ? shrink(groups).withoutPaths() : this;
  }

  private int receiver(int a, int b, double[] sent) {
    int found = -1;
    for (int node : new int[] {a, b}) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        sent[head[arc]] += value[arc];
        found =
            head[arc] != a && head[arc] != b && sent[head[arc]] > 1 - EPSILON ? head[arc] : found;
      }
    }
    for (int node : new int[] {a, b}) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        sent[head[arc]] = 0;
      }
    }
    return found;
  }

  /** Each edge once, as its arc from the lower end. */
  int[] edges() {
    int[] tails = tails();
    return IntStream.range(0, head.length).filter(arc -> tails[arc] < head[arc]).toArray();
  }

  int[] tails() {
    int[] tails = new int[head.length];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(tails, start[node], start[node + 1], node);
    }
    return tails;
  }

  public boolean isWhole() {
    return Arrays.stream(value).allMatch(used -> used < 1e-3 || used > 1 - 1e-3);
  }

  /** The nodes in order if the solution is a tour, and otherwise none. */
  public int[] asTour() {
    int[] order = new int[nodes];
    for (int at = 0, node = 0, previous = -1; at < nodes; at++) {
      order[at] = node;
      int next = -1;
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        next = value[arc] > 0.99 && head[arc] != previous ? head[arc] : next;
      }
      if (next < 0 || (next == 0) != (at == nodes - 1)) {
        return new int[0];
      }
      previous = node;
      node = next;
    }
    return order;
  }
}
