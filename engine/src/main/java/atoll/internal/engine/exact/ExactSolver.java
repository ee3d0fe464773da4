package atoll.internal.engine.exact;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import java.util.Objects;

/** Solves a small problem of any kind optimally. Time and memory double with each place. */
public final class ExactSolver {
  /** The table for this many places takes 350 MB. */
  public static final int MOST_PLACES = 21;

  private static final int INSTANT_FIXED_COSTS = 17;
  private static final int INSTANT_FEW_BANDS = 15;
  private static final int FEW_BANDS = 8;
  private static final int INSTANT_LABELS = 13;
  private static final int INSTANT_EVERY_PATH = 9;

  private ExactSolver() {}

  /** The most places for which a problem of this kind is solved without a noticeable wait. */
  public static int instantUpTo(Problem problem) {
    if (needsLabels(problem)) {
      return LabelTable.costChangesWithTime((TimeBands) problem.costs())
          ? INSTANT_EVERY_PATH
          : INSTANT_LABELS;
    }
    int free = INSTANT_FIXED_COSTS;
    if (problem.costs() instanceof TimeBands bands) {
      free = bands.starts().length <= FEW_BANDS ? INSTANT_FEW_BANDS : INSTANT_FEW_BANDS - 1;
    }
    return problem.route().origin() == Route.ANY ? free : free + 1;
  }

  /**
   * An optimal order of places for a problem whose fixed edges and route can be kept. If every tour
   * takes a forbidden leg, the order takes as few as any. A round trip begins at the route's start
   * or at place 0, and where the direction is free, the lower-numbered choice comes first.
   */
  public static int[] solve(Problem problem, Cancellation cancellation) {
    if (problem.size() > MOST_PLACES) {
      throw new IllegalArgumentException(
          "the exact method takes at most " + MOST_PLACES + " places, not " + problem.size());
    }
    if (needsLabels(problem)) {
      Reduction reduction = Reduction.of(problem);
      return reduction.toPlaces(LabelTable.solve((Timetable) reduction.instance(), cancellation));
    }
    Costs costs = problem.costs();
    Sequencing rules = new Sequencing(problem);
    int[] order = new SubsetTable(costs, rules).bestPlaces(cancellation);
    if (order == null) {
      order = new SubsetTable(forbiddenCounts(costs), rules).bestPlaces(cancellation);
    }
    Objects.requireNonNull(order, "no order keeps the fixed edges and the route");
    if (!problem.directed()) {
      orient(order, problem.route());
    }
    return order;
  }

  private static boolean needsLabels(Problem problem) {
    return problem.hasWindows()
        || (problem.costs() instanceof TimeBands
            && (problem.route().open() || problem.route().origin() != 0));
  }

  /** A cost of 1 for each leg that is forbidden, or from some time on is, and 0 for the others. */
  private static Matrix forbiddenCounts(Costs costs) {
    int size = costs.size();
    double[] counts = new double[size * size];
    for (int leg = 0; leg < counts.length; leg++) {
      double late =
          costs instanceof TimeBands bands
              ? bands.times()[bands.times().length - 1][leg]
              : costs.advance(0, leg / size, leg % size);
      counts[leg] = late == Matrix.FORBIDDEN ? 1 : 0;
    }
    return new Matrix(size, counts);
  }

  private static void orient(int[] order, Route route) {
    int low = route.open() ? 0 : 1;
    int high = order.length - 1;
    boolean free = !route.open() || (route.start() == Route.ANY && route.end() == Route.ANY);
    if (free && low < high && order[low] > order[high]) {
      Permutations.reverse(order, low, order.length);
    }
  }
}
