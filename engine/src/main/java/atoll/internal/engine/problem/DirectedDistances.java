package atoll.internal.engine.problem;

import java.util.Arrays;

/**
 * An asymmetric table seen as a symmetric graph: place p is entered at node 2p and left at 2p + 1.
 */
final class DirectedDistances extends Distances {
  private final int places;
  private final long[] table;
  private final int[] nodes;

  /** Takes a table with zeros on its diagonal, and each city's node. */
  DirectedDistances(int places, long[] table, int[] nodes) {
    this.places = places;
    this.table = table;
    this.nodes = nodes;
  }

  @Override
  long between(int a, int b) {
    int u = nodes[a];
    int v = nodes[b];
    if (((u ^ v) & 1) == 0) {
      return a == b ? 0 : Graph.ILLEGAL;
    }
    return (u & 1) == 1 ? table[(u >> 1) * places + (v >> 1)] : table[(v >> 1) * places + (u >> 1)];
  }

  @Override
  Distances select(int[] cities) {
    return new DirectedDistances(
        places, table, Arrays.stream(cities).map(city -> nodes[city]).toArray());
  }
}
