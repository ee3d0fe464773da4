package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Distances looked up among the stated costs, as {@link TableDistances} or {@link
 * DirectedDistances} would have them in a copy.
 */
final class StatedDistances extends Distances {
  private final LegCosts costs;
  private final LegUnits units;
  private final int[] nodes;
  private final boolean directed;
  private final int @Nullable [][] linked;

  private StatedDistances(
      LegCosts costs, LegUnits units, int[] nodes, boolean directed, int @Nullable [][] linked) {
    this.costs = costs;
    this.units = units;
    this.nodes = nodes;
    this.directed = directed;
    this.linked = linked;
  }

  /**
   * Takes all the places or, if directed, all the nodes, in order. A path's hub is the place after
   * the last.
   */
  static StatedDistances of(LegCosts costs, LegUnits units, int[] nodes, boolean directed) {
    return new StatedDistances(
        costs,
        units,
        nodes,
        directed,
        costs instanceof SparseCosts sparse ? links(sparse, nodes.length, directed) : null);
  }

  private static int[][] links(SparseCosts leaving, int cities, boolean directed) {
    SparseCosts entering = directed ? leaving.reversed() : leaving;
    int width = directed ? 2 : 1;
    int hub = leaving.size();
    int[][] linked = new int[cities][];
    Arrays.setAll(
        linked,
        city -> {
          int place = city / width;
          boolean entry = directed && city % 2 == 0;
          IntStream places =
              place == hub
                  ? IntStream.range(0, hub)
                  : IntStream.concat(
                      (entry ? entering : leaving).successors(place),
                      IntStream.range(hub, cities / width));
          return places.map(other -> width * other + (entry ? 1 : 0)).toArray();
        });
    return linked;
  }

  @Override
  int @Nullable [] linked(int city) {
    return linked == null ? null : linked[city];
  }

  @Override
  long unlinked() {
    return units.length(Matrix.FORBIDDEN);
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
    int[][] among = linked == null ? null : among(linked, cities);
    return new StatedDistances(
        costs, units, Arrays.stream(cities).map(city -> nodes[city]).toArray(), directed, among);
  }

  private static int[][] among(int[][] linked, int[] cities) {
    return Arrays.stream(cities)
        .mapToObj(
            city ->
                Arrays.stream(linked[city])
                    .map(other -> Arrays.binarySearch(cities, other))
                    .filter(position -> position >= 0)
                    .toArray())
        .toArray(int[][]::new);
  }

  private long leg(int from, int to) {
    return from == to || Math.max(from, to) == costs.size()
        ? 0
        : units.length(costs.cost(from, to));
  }
}
