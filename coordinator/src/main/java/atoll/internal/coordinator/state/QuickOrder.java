package atoll.internal.coordinator.state;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.HilbertOrder;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.tour.Construction;
import java.util.Comparator;
import java.util.stream.IntStream;

/** An order for a run with no time to search. */
public final class QuickOrder {
  private QuickOrder() {}

  /**
   * Points go along a Hilbert curve, windows as they close, and other places as they come. It looks
   * at no leg and no fixed edge.
   */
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

  /** An order of cities, which keeps the fixed edges. */
  public static int[] ofCities(Instance instance) {
    if (instance instanceof Graph graph) {
      return Construction.quick(graph);
    }
    Reduction reduction = Reduction.behind(instance);
    return reduction.toCities(of(reduction.problem()));
  }

  /** An order turned to begin at the route's start, and with the route's end moved to the last. */
  public static int[] begun(Problem problem, int[] order) {
    Route route = problem.route();
    int[] turned =
        route.origin() == Route.ANY
            ? order.clone()
            : Permutations.rotated(order, route.origin(), 1);
    if (route.end() != Route.ANY) {
      int last = Permutations.indexOf(turned, route.end());
      System.arraycopy(turned, last + 1, turned, last, turned.length - 1 - last);
      turned[turned.length - 1] = route.end();
    }
    return turned;
  }
}
