package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import java.util.Arrays;

/**
 * The city that a 1-tree hangs on its spanning tree by its two lightest edges. It is the last city,
 * and so the hub where there is one. All its edges are considered, not only the pool's.
 */
final class Apex {
  private final double[] costs;
  private int first;
  private int second;
  private double secondWeight;

  Apex(Graph graph) {
    int apex = graph.size() - 1;
    costs = new double[apex];
    Arrays.setAll(
        costs,
        city -> {
          if (graph.isFixed(apex, city)) {
            return EdgePool.FORCED;
          }
          long distance = graph.distance(apex, city);
          boolean barred =
              distance == Graph.ILLEGAL
                  || graph.fixedPartner(city, 1) != Graph.NONE
                  || graph.fixedPartner(apex, 1) != Graph.NONE;
          return barred ? Double.POSITIVE_INFINITY : (double) distance;
        });
  }

  /** Chooses the two edges under the given penalties. The apex's own cancels out. */
  void attach(double[] penalties) {
    double firstWeight = Double.POSITIVE_INFINITY;
    secondWeight = firstWeight;
    for (int city = 0; city < costs.length; city++) {
      double weight = costs[city] + penalties[city];
      if (weight < firstWeight) {
        second = first;
        secondWeight = firstWeight;
        first = city;
        firstWeight = weight;
      } else if (weight < secondWeight) {
        second = city;
        secondWeight = weight;
      }
    }
  }

  int first() {
    return first;
  }

  int second() {
    return second;
  }

  /** The length of the edge to a city; {@link EdgePool#FORCED}, or infinite if it is barred. */
  double cost(int city) {
    return costs[city];
  }

  /** What forcing the edge to a city would add to the 1-tree. */
  double alpha(int city, double[] penalties) {
    return Math.max(0, costs[city] + penalties[city] - secondWeight);
  }
}
