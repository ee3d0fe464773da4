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

  /**
   * This problem, whose costs do not change with time, with windows. It keeps a table of all its
   * legs.
   *
   * @param pace the time that one unit of cost takes
   */
  public Problem withWindows(double depart, double[] service, Windows windows, double pace) {
    int size = size();
    Limits.checkMatrix(name, size);
    Limits.checkMemory(name, 2L * Double.BYTES * size * size);
    double[] legs = new double[size * size];
    double[] times = pace == 1 ? legs : new double[legs.length];
    for (int from = 0, leg = 0; from < size; from++) {
      for (int to = 0; to < size; to++, leg++) {
        legs[leg] = costs.advance(0, from, to);
        times[leg] = legs[leg] * pace;
      }
    }
    return withCosts(
            TimeBands.constant(
                depart, service, times, pace == 1 ? windows : windows.withLegCosts(legs)))
        .withPlaces(places.withDisplay(drawing()).withUnit(unit()));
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
