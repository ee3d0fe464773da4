package atoll.internal.engine.crossover;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import java.util.Arrays;

/**
 * Two tours with their shared paths shrunk to single edges. What remains are the <em>nodes</em>:
 * the cities whose neighbours differ, numbered along tour A.
 *
 * <p>With m nodes, edge i of A leaves node i, and edge m + j leaves the j-th node along B.
 */
final class ParentDifference {
  private final int[] tourA;

  /** Each node's index in tour A, rising. */
  private final int[] indexInA;

  private final int[] nodesAlongB;
  private final int[] placeInB;

  ParentDifference(int[] tourA, int[] tourB, Cancellation cancel) {
    this.tourA = tourA;
    int size = tourA.length;
    int[] indexOf = Permutations.inverse(tourA);
    int[] indexes = new int[64];
    int count = 0;
    int here = indexOf[tourB[0]];
    boolean sharedBefore = adjacent(indexOf[tourB[size - 1]], here, size);
    for (int i = 1; i <= size && size > 3; i++) {
      cancel.poll(i);
      int after = indexOf[tourB[i == size ? 0 : i]];
      boolean sharedAfter = adjacent(here, after, size);
      if (!sharedBefore || !sharedAfter) {
        indexes = count < indexes.length ? indexes : Arrays.copyOf(indexes, 2 * count);
        indexes[count++] = here;
      }
      sharedBefore = sharedAfter;
      here = after;
    }
    indexInA = Arrays.copyOf(indexes, count);
    Arrays.sort(indexInA);
    cancel.check();
    int[] nodeAt = indexOf;
    for (int node = 0; node < count; node++) {
      nodeAt[indexInA[node]] = node;
    }
    nodesAlongB = Arrays.stream(indexes, 0, count).map(index -> nodeAt[index]).toArray();
    placeInB = Permutations.inverse(nodesAlongB);
  }

  private static boolean adjacent(int i, int j, int size) {
    int apart = Math.abs(i - j);
    return apart == 1 || apart == size - 1;
  }

  int nodes() {
    return indexInA.length;
  }

  int city(int node) {
    return tourA[indexInA[node]];
  }

  int[] nodesAlongB() {
    return nodesAlongB;
  }

  int from(int edge) {
    return edge < nodes() ? edge : nodesAlongB[edge - nodes()];
  }

  int to(int edge) {
    return from(edge + 1 == nodes() ? 0 : edge + 1 == 2 * nodes() ? nodes() : edge + 1);
  }

  /** The edge of B that leaves a node. The edge of A that leaves it has the node's own number. */
  int leavingInB(int node) {
    return nodes() + placeInB[node];
  }

  /** The edge before this one in its own tour. */
  int before(int edge) {
    return (edge == 0 || edge == nodes()) ? edge + nodes() - 1 : edge - 1;
  }

  /** Whether an edge stands for a path that both tours have. */
  boolean shared(int edge) {
    return edge < nodes()
        ? adjacent(placeInB[edge], placeInB[to(edge)], nodes())
        : adjacent(from(edge), to(edge), nodes());
  }

  /** The order of cities for an order of the nodes that keeps every shared edge. */
  int[] expand(int[] nodeOrder) {
    int[] order = new int[tourA.length];
    int filled = 0;
    for (int i = 0; i < nodes(); i++) {
      int node = nodeOrder[i];
      int next = nodeOrder[i + 1 == nodes() ? 0 : i + 1];
      int at = indexInA[node];
      int step = next == to(node) ? 1 : next == before(node) ? -1 : 0;
      do {
        order[filled++] = tourA[at];
        at += step;
        at = at == order.length ? 0 : at < 0 ? order.length - 1 : at;
      } while (step != 0 && at != indexInA[next]);
    }
    return order;
  }
}
