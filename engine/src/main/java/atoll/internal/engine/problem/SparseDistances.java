package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.function.DoubleToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Distances looked up among {@link SparseCosts}, as {@link TableDistances} or {@link
 * DirectedDistances} would have them.
 */
final class SparseDistances extends Distances {
  private final SparseCosts costs;
  private final DoubleToLongFunction length;
  private final int[] nodes;
  private final boolean directed;

  /**
   * Takes each city's place or, if directed, its node. A path's hub is the place after the last.
   */
  SparseDistances(SparseCosts costs, DoubleToLongFunction length, int[] nodes, boolean directed) {
    this.costs = costs;
    this.length = length;
    this.nodes = nodes;
    this.directed = directed;
  }

  @Override
  long between(int a, int b) {
    int u = nodes[a];
    int v = nodes[b];
    if (!directed || a == b) {
      return leg(u, v);
    }
    if (((u ^ v) & 1) == 0) {
      return Graph.ILLEGAL;
    }
    return (u & 1) == 1 ? leg(u >> 1, v >> 1) : leg(v >> 1, u >> 1);
  }

  @Override
  Distances select(int[] cities) {
    return new SparseDistances(
        costs, length, Arrays.stream(cities).map(city -> nodes[city]).toArray(), directed);
  }

  @Override
  @Nullable Embedding embedding() {
    return null;
  }

  private long leg(int from, int to) {
    return from == to || Math.max(from, to) == costs.size()
        ? 0
        : length.applyAsLong(costs.cost(from, to));
  }
}
