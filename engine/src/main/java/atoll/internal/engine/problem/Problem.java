package atoll.internal.engine.problem;

import org.jspecify.annotations.Nullable;

/**
 * A problem in the user's terms. An order lists each place once, from 0, in the order visited.
 *
 * @param name for output only
 * @param fixedEdges pairs of places that must be adjacent; from first to second when costs are
 *     asymmetric
 */
public record Problem(String name, Costs costs, int[] fixedEdges, Route route, Places places) {
  /** A round trip through unnamed places. */
  public static Problem of(String name, Costs costs) {
    return new Problem(name, costs, new int[0], Route.ROUND_TRIP, Places.UNNAMED);
  }

  public Problem withRoute(Route other) {
    return new Problem(name, costs, fixedEdges, other, places);
  }

  public Problem withFixedEdges(int... pairs) {
    return new Problem(name, costs, pairs, route, places);
  }

  public Problem withPlaces(Places other) {
    return new Problem(name, costs, fixedEdges, route, other);
  }

  public int size() {
    return costs.size();
  }

  /** Whether a tour's direction matters. Reads the whole of a matrix. */
  public boolean directed() {
    return costs instanceof LegCosts legs ? !legs.symmetric() : costs instanceof TimeBands;
  }

  /** The unit of a length, such as "km", or "" if it is not known. */
  public String unit() {
    return costs instanceof Points points ? points.metric().unit() : places.unit();
  }

  /** Where to draw the places, if anywhere. */
  public @Nullable Points drawing() {
    return costs instanceof Points points ? points : places.display();
  }

  /** The length of an order in the input's units; infinite if it takes a forbidden leg. */
  public double length(int[] order) {
    double[] totals = runningTotals(order);
    return totals[totals.length - 1];
  }

  /**
   * The total on reaching each place of an order, from 0; a round trip has one more, for the
   * return.
   */
  public double[] runningTotals(int[] order) {
    double[] totals = new double[route.open() ? order.length : order.length + 1];
    for (int i = 1; i < totals.length; i++) {
      totals[i] = costs.advance(totals[i - 1], order[i - 1], order[i == order.length ? 0 : i]);
    }
    return totals;
  }
}
