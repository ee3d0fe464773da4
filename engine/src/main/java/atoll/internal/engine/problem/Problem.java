package atoll.internal.engine.problem;

import atoll.internal.engine.support.InputException;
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

  public Problem withCosts(Costs other) {
    return new Problem(name, other, fixedEdges, route, places);
  }

  /** This problem with a user's choice of what to minimise. */
  public Problem withObjective(Objective objective) {
    if (costs instanceof TimeBands bands) {
      return withCosts(bands.withObjective(objective));
    }
    if (objective == Objective.TIME) {
      throw new InputException("the objective time needs time windows or time-dependent costs");
    }
    return this;
  }

  public boolean hasWindows() {
    return costs instanceof TimeBands bands && bands.windows() != null;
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
    if (costs instanceof TimeBands bands
        && bands.objective() == Objective.TIME
        && !places.timeUnit().isEmpty()) {
      return places.timeUnit();
    }
    return costs instanceof Points points ? points.metric().unit() : places.unit();
  }

  /** Where to draw the places, if anywhere. */
  public @Nullable Points drawing() {
    return costs instanceof Points points ? points : places.display();
  }

  /**
   * The length of an order in the input's units; infinite if it takes a forbidden leg or is late.
   */
  public double length(int[] order) {
    if (costs instanceof TimeBands) {
      double[] totals = runningTotals(order);
      return totals[totals.length - 1];
    }
    return LegSum.of(costs, order, legs(order), null);
  }

  /**
   * The total on reaching each place of an order, from 0; a round trip has one more, for the
   * return.
   */
  public double[] runningTotals(int[] order) {
    if (costs instanceof TimeBands bands) {
      return Itinerary.of(bands, route, order).totalsOnTime();
    }
    double[] totals = new double[legs(order) + 1];
    LegSum.of(costs, order, legs(order), totals);
    return totals;
  }

  private int legs(int[] order) {
    return route.open() ? order.length - 1 : order.length;
  }
}
