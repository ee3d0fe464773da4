package atoll.internal.engine.algorithm.som;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A ring's nodes in ring order, as they are kept between epochs.
 *
 * @param coordinates each node's values in turn
 * @param cities the city that each node last won
 * @param sweeps the sweep in which it did; sweeps count from 1
 */
record RingNodes(double[] coordinates, int[] cities, int[] sweeps) {
  /** A start ring of the paper's §3.2, in the box around the cities. */
  static RingNodes start(String shape, Embedding space, Rng rng) {
    int dimensions = space.dimensions();
    int count = shape.equals(SelfOrganisingMap.ONE_NODE) ? 1 : space.size();
    double[] xs = new double[count * dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int city = 0; city < space.size(); city++) {
        low = Math.min(low, space.coordinate(city, axis));
        high = Math.max(high, space.coordinate(city, axis));
      }
      for (int node = 0; node < count; node++) {
        double share =
            switch (shape) {
              case SelfOrganisingMap.CIRCLE ->
                  axis > 1
                      ? 0.5
                      : (1 + StrictMath.cos(Math.PI * (2.0 * node / count - axis / 2.0))) / 2;
              case SelfOrganisingMap.RANDOM -> rng.nextDouble();
              default -> 0;
            };
        xs[node * dimensions + axis] = low + share * (high - low);
      }
    }
    return new RingNodes(xs, new int[count], new int[count]);
  }

  /** A node on each city of a tour. */
  static RingNodes along(int[] order, Embedding space) {
    int dimensions = space.dimensions();
    double[] xs = new double[order.length * dimensions];
    Arrays.setAll(xs, i -> space.coordinate(order[i / dimensions], i % dimensions));
    return new RingNodes(xs, new int[order.length], new int[order.length]);
  }

  static RingNodes read(StateReader in) {
    return new RingNodes(in.getDoubles(), in.getInts(), in.getInts());
  }

  void save(StateWriter out) {
    out.putDoubles(coordinates);
    out.putInts(cities);
    out.putInts(sweeps);
  }

  int count() {
    return cities.length;
  }

  /**
   * The cities in the order of the nodes that they won in a sweep, then any that it has not
   * reached.
   */
  int[] order(int size, int sweep) {
    int[] order = new int[size];
    int at = 0;
    for (int node = 0; node < count(); node++) {
      if (sweeps[node] == sweep) {
        order[at++] = cities[node];
      }
    }
    return Permutations.complete(order, at, IntStream.range(0, size).toArray());
  }
}
