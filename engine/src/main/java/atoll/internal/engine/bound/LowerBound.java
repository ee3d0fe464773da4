package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * The Held-Karp lower bound. The ascent runs on a sparse pool of edges, but only 1-trees of the
 * complete graph count as proof, and each adds the edges it found missing to the pool.
 */
public final class LowerBound {
  private static final int POOL_NEIGHBOURS = 12;

  /** A quick pass comes first, so that a run cut short has a fair bound. */
  private static final int QUICK_ITERATIONS = 40;

  /** The long pass takes about this many iterations times cities, within the limits below. */
  private static final int LONG_WORK = 10_000_000;

  private static final int FEWEST_ITERATIONS = 100;
  private static final int MOST_ITERATIONS = 2_000;
  private static final int ITERATIONS_PER_CITY = 30;
  private static final int ITERATIONS_PER_PROOF = 40;

  private LowerBound() {}

  /**
   * A length, in the input's units, that no route is under. When cancelled, it returns the best
   * proven so far, or throws {@link CancellationException} if there is none.
   */
  public static double of(Reduction reduction, Cancellation cancel) {
    Problem problem = reduction.problem();
    if (reduction.instance() instanceof Timetable timetable) {
      TimeBands bands = timetable.bands();
      double bound = of(Reduction.of(Problem.of(problem.name(), fastestLegs(bands))), cancel);
      // Adding times to a clock rounds at every leg.
      return Math.max(0, bound - 0x1p-48 * bands.size() * (Math.abs(bands.depart()) + bound));
    }
    double kept = reduction.keptUpTo();
    if (Double.isInfinite(kept)) {
      return ofGraph(reduction, cancel);
    }
    // Shrinking huge costs only lowers a bound, but by much if tours need them, as they do an
    // outlier. Shrinking negative ones would raise it.
    double fine =
        problem.costs() instanceof LegCosts costs && costs.summary().least() >= -kept
            ? ofGraph(reduction, cancel)
            : Double.NaN;
    if (fine <= kept * problem.size()) {
      return fine;
    }
    try {
      double coarse = ofGraph(Reduction.of(problem, Precision.EVEN), cancel);
      return fine > coarse ? fine : coarse;
    } catch (CancellationException cutShort) {
      if (Double.isNaN(fine)) {
        throw cutShort;
      }
      return fine;
    }
  }

  private static double ofGraph(Reduction reduction, Cancellation cancel) {
    Graph graph = (Graph) reduction.instance();
    InputUnits units = InputUnits.of(reduction.problem(), graph);
    if (graph.size() < Ascent.FEWEST_CITIES) {
      return units.below((double) graph.length(Construction.quick(graph)));
    }
    Ascent ascent = null;
    try {
      ascent = new Ascent(graph, NeighbourLists.quadrant(graph, POOL_NEIGHBOURS, cancel), cancel);
      raise(ascent, graph.size());
      return units.below(ascent.proven());
    } catch (CancellationException cutShort) {
      if (ascent == null || ascent.proven() <= 0) {
        throw cutShort;
      }
      return units.below(ascent.proven());
    }
  }

  private static void raise(Ascent ascent, int cities) {
    ascent.prove();
    ascent.climb(QUICK_ITERATIONS, 2, 0.5, 0.01);
    ascent.prove();
    ascent.retreat();
    int iterations =
        Math.max(
            FEWEST_ITERATIONS,
            Math.min(Math.min(MOST_ITERATIONS, ITERATIONS_PER_CITY * cities), LONG_WORK / cities));
    ascent.climb(iterations, iterations / ITERATIONS_PER_PROOF, 0.3, 0.2 / iterations);
    ascent.prove();
  }

  /**
   * Each leg at its fastest band's pace, with the service before it if time counts; or its own
   * cost. Windows only add to that.
   */
  private static Matrix fastestLegs(TimeBands bands) {
    int size = bands.size();
    double[] costs = bands.windowsOrOpen().legCosts();
    if (bands.objective() == Objective.COST) {
      return new Matrix(size, costs.length > 0 ? costs : bands.fastest());
    }
    double[] legs = bands.fastest();
    Arrays.setAll(legs, leg -> legs[leg] + bands.service()[leg / size]);
    return new Matrix(size, legs);
  }
}
