package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** An order of places for a run with no time to search. It looks at no leg and no fixed edge. */
public final class QuickOrder {
  private QuickOrder() {}

  /** Points go along a Hilbert curve, windows as they close, and other places as they come. */
  public static int[] of(Problem problem) {
    if (problem.costs() instanceof Points points) {
      return begun(problem, HilbertOrder.of(points, Precision.FITTED));
    }
    IntStream places = IntStream.range(0, problem.size());
    if (problem.costs() instanceof TimeBands bands) {
      double[] latest = bands.windowsOrOpen().latest();
      int origin = problem.route().origin();
      places =
          places
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      place -> place == origin ? Double.NEGATIVE_INFINITY : latest[place]))
              .mapToInt(place -> place);
    }
    return begun(problem, places.toArray());
  }

  /** An order turned to begin at the route's start, and with the route's end moved to the last. */
  public static int[] begun(Problem problem, int[] order) {
    Route route = problem.route();
    int first = route.origin() == Route.ANY ? 0 : position(order, route.origin());
    int[] turned = Arrays.copyOfRange(order, first, first + order.length);
    System.arraycopy(order, 0, turned, order.length - first, first);
    if (route.end() != Route.ANY) {
      int last = position(turned, route.end());
      System.arraycopy(turned, last + 1, turned, last, turned.length - 1 - last);
      turned[turned.length - 1] = route.end();
    }
    return turned;
  }

  private static int position(int[] order, int place) {
    int at = 0;
    while (order[at] != place) {
      at++;
    }
    return at;
  }
}
