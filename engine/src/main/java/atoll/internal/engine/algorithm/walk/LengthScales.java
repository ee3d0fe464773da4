package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import java.util.Arrays;

/**
 * The lengths against which temperatures are set, in search units.
 *
 * @param edge L, an estimate of a good tour's mean edge: the mean of {@code spacing}
 * @param unit U: 1 where distances are whole numbers, as the papers assume; otherwise L/8, as on
 *     eil51
 * @param spacing each city's mean distance to the three nearest cities that lie elsewhere
 */
public record LengthScales(double edge, double unit, double[] spacing) {
  private static final int LOOKED_AT = 8;
  private static final int COUNTED = 3;

  public static LengthScales of(Graph graph, Cancellation cancellation) {
    Neighbours near = NeighbourLists.nearest(graph, LOOKED_AT, cancellation);
    return graph.shared(LengthScales.class, LengthScales.class, () -> measure(graph, near));
  }

  private static LengthScales measure(Graph graph, Neighbours near) {
    // If the lists hold a forbidden leg, it is their longest entry.
    long tooFar =
        graph.traits().contains(Trait.FORBIDDEN_LEGS)
            ? Arrays.stream(near.distances()).max().orElse(0)
            : Long.MAX_VALUE;
    double[] spacing = new double[graph.size()];
    double total = 0;
    for (int city = 0; city < spacing.length; city++) {
      int found = 0;
      for (int at = near.start()[city]; at < near.start()[city + 1] && found < COUNTED; at++) {
        long distance = near.distances()[at];
        if (distance > 0 && distance < tooFar) {
          spacing[city] += distance;
          found++;
        }
      }
      spacing[city] /= Math.max(1, found);
      total += spacing[city];
    }
    double edge = total > 0 ? total / spacing.length : 1;
    return new LengthScales(edge, graph.scale() == 1 ? 1 : edge / 8, spacing);
  }
}
