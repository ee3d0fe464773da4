package atoll.internal.engine.testing;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Random days with windows, and a measure of their tours that shares no code with the product. */
public final class Days {
  public static final List<Route> ROUTES =
      List.of(
          Route.ROUND_TRIP,
          new Route(false, 1, Route.ANY),
          new Route(true, 1, Route.ANY),
          new Route(true, 0, 1),
          new Route(true, Route.ANY, 0),
          new Route(true, Route.ANY, Route.ANY));

  private Days() {}

  /**
   * The windows lie round the times of a random tour; a tightness above 0 shifts some away from it.
   */
  public static Problem random(
      int size, int bands, Route route, Objective objective, double tightness, Rng rng) {
    TimeBands times = SmallProblems.bands(size, bands, 0, 10, rng);
    Windows windows = Windows.open(size, objective);
    Problem open = Problem.of("day", times.withWindows(windows)).withRoute(route);
    Reduction reduction = Reduction.of(open);
    int[] cities =
        IntStream.concat(
                IntStream.of(0),
                Arrays.stream(rng.permutation(reduction.instance().size() - 1))
                    .map(city -> city + 1))
            .toArray();
    int[] order = reduction.toPlaces(cities);
    double[] arrivals = Itinerary.of(open, order).arrivals();
    double day = arrivals[arrivals.length - 1] - arrivals[0];
    for (int stop = 1; stop < size; stop++) {
      double shift = tightness * day * (rng.nextDouble() - 0.5);
      if (rng.nextInt(5) > 0) {
        windows.earliest()[order[stop]] = arrivals[stop] + shift - 0.3 * day * rng.nextDouble();
        windows.latest()[order[stop]] = arrivals[stop] + shift + 0.3 * day * rng.nextDouble();
      }
    }
    windows.latest()[order[0]] = arrivals[0] + 1.2 * day;
    boolean priced = bands == 1 && rng.nextInt(2) == 0;
    double[] costs =
        priced
            ? IntStream.range(0, size * size).mapToDouble(leg -> rng.nextInt(50)).toArray()
            : new double[0];
    return open.withCosts(times.withWindows(windows.withLegCosts(costs)));
  }

  /** Infinite for a late order, or one that breaks the route. */
  public static double measure(Problem problem, int[] order) {
    TimeBands times = (TimeBands) problem.costs();
    Windows windows = times.windowsOrOpen();
    Route route = problem.route();
    int start = route.open() ? route.start() : Math.max(0, route.start());
    if ((start >= 0 && order[0] != start)
        || (route.end() >= 0 && order[order.length - 1] != route.end())) {
      return Double.POSITIVE_INFINITY;
    }
    double leaving =
        start < 0 ? times.depart() : Math.max(times.depart(), windows.earliest()[start]);
    double now = leaving;
    double cost = 0;
    for (int stop = start < 0 ? 0 : 1; stop < order.length + (route.open() ? 0 : 1); stop++) {
      int place = order[stop % order.length];
      if (stop > 0) {
        int leg = order[stop - 1] * order.length + place;
        double taken = drive(times, now, leg);
        cost += windows.legCosts().length > 0 ? windows.legCosts()[leg] : taken;
        now += taken;
      }
      now = Math.max(now, windows.earliest()[place]);
      if (now > windows.latest()[place] + 1e-7) {
        return Double.POSITIVE_INFINITY;
      }
      now += stop < order.length ? times.service()[place] : 0;
    }
    return windows.objective() == Objective.COST ? cost : now - leaving;
  }

  /** The least measure of all orders. */
  public static double optimum(Problem problem) {
    return least(problem, IntStream.range(0, problem.size()).toArray(), 0);
  }

  private static double least(Problem problem, int[] order, int fixed) {
    double least = fixed == order.length ? measure(problem, order) : Double.POSITIVE_INFINITY;
    for (int at = fixed; at < order.length; at++) {
      int[] next = order.clone();
      next[fixed] = order[at];
      next[at] = order[fixed];
      if (fixed > 0
          || problem.route().origin() == Route.ANY
          || next[0] == problem.route().origin()) {
        least = Math.min(least, least(problem, next, fixed + 1));
      }
    }
    return least;
  }

  private static double drive(TimeBands times, double from, int leg) {
    double now = from;
    double left = 1;
    for (int band = 0; ; band++) {
      double end =
          band + 1 < times.starts().length ? times.starts()[band + 1] : Double.POSITIVE_INFINITY;
      double whole = times.times()[band][leg];
      if (now < end && now + left * whole <= end) {
        return now + left * whole - from;
      }
      if (now < end) {
        left -= (end - now) / whole;
        now = end;
      }
    }
  }
}
