package atoll.internal.engine.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The times of an order of places, for each stop; a round trip has one more, for the return. After
 * a forbidden leg they are infinite.
 *
 * @param begins when service starts, after any waiting
 * @param lateness how long after its window that is, or 0
 * @param totals the objective on reaching the stop; the last is that of the whole route
 */
public record Itinerary(
    double[] arrivals, double[] begins, double[] departures, double[] lateness, double[] totals) {
  /** Null unless the problem has times. */
  public static @Nullable Itinerary of(Problem problem, int[] order) {
    return problem.costs() instanceof TimeBands bands ? of(bands, problem.route(), order) : null;
  }

  static Itinerary of(TimeBands bands, Route route, int[] order) {
    int stops = route.open() ? order.length : order.length + 1;
    Itinerary day =
        new Itinerary(
            new double[stops],
            new double[stops],
            new double[stops],
            new double[stops],
            new double[stops]);
    Windows windows = bands.windowsOrOpen();
    boolean summed = windows.objective() == Objective.COST;
    double leaving = bands.leaving(route.origin());
    double now = leaving;
    for (int stop = 0; stop < stops; stop++) {
      int place = order[stop % order.length];
      if (stop > 0 && order.length > 1) {
        int from = order[stop - 1];
        double left = now;
        now = Double.isFinite(now) ? bands.arrival(now, from, place) : now;
        double cost =
            windows.legCosts().length > 0
                ? windows.legCosts()[from * bands.size() + place]
                : bands.starts().length == 1
                    ? bands.times()[0][from * bands.size() + place]
                    : now - left;
        day.totals[stop] =
            summed && Double.isFinite(now) ? day.totals[stop - 1] + cost : now - leaving;
      }
      day.arrivals[stop] = now;
      boolean back = stop == order.length;
      boolean served = !back && (stop > 0 || route.origin() == Route.ANY);
      if (back || served) {
        now = Math.max(now, back ? windows.earliestBack(place) : windows.earliest()[place]);
        day.lateness[stop] =
            Windows.lateness(now, back ? windows.latestBack(place) : windows.latest()[place]);
      }
      day.begins[stop] = now;
      now += served ? bands.service()[place] : 0;
      day.departures[stop] = now;
    }
    day.totals[stops - 1] = summed ? day.totals[stops - 1] : now - leaving;
    return day;
  }

  public double waiting(int stop) {
    return begins[stop] - arrivals[stop];
  }

  /** The totals, but infinite from the first late stop on, since a late tour has no length. */
  double[] totalsOnTime() {
    double[] onTime = totals.clone();
    for (int stop = 0; stop < onTime.length; stop++) {
      if (lateness[stop] > 0) {
        Arrays.fill(onTime, stop, onTime.length, Double.POSITIVE_INFINITY);
        break;
      }
    }
    return onTime;
  }
}
