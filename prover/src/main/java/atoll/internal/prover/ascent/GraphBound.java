package atoll.internal.prover.ascent;

import atoll.internal.engine.bound.HeldKarp;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Construction;
import org.jspecify.annotations.Nullable;

/** The ascent on one graph, an iteration at a time. Its steps shrink by a constant factor. */
final class GraphBound {
  /** A quick pass comes first, so that a run cut short has a fair bound. */
  private static final int QUICK_ITERATIONS = 40;

  /** The long pass takes about this many iterations times cities, within the limits below. */
  private static final int LONG_WORK = 10_000_000;

  private static final int FEWEST_ITERATIONS = 100;
  private static final int MOST_ITERATIONS = 2_000;
  private static final int ITERATIONS_PER_CITY = 30;
  private static final int ITERATIONS_PER_PROOF = 40;

  /** A proof takes about as long as so many iterations. */
  private static final int PROOF_COST = 10;

  private final Graph graph;
  private final InputUnits units;
  private final int longIterations;
  private @Nullable HeldKarp ascent;
  private int done;
  private double proven = Double.NEGATIVE_INFINITY;

  GraphBound(Reduction reduction) {
    graph = (Graph) reduction.instance();
    units = InputUnits.of(reduction.problem(), graph);
    int wanted = Math.min(MOST_ITERATIONS, ITERATIONS_PER_CITY * Math.min(graph.size(), LONG_WORK));
    longIterations = Math.max(FEWEST_ITERATIONS, Math.min(wanted, LONG_WORK / graph.size()));
  }

  /** Does the set-up or one iteration, and returns its work in iterations times cities. */
  long advance(Cancellation cancel) {
    if (graph.size() < HeldKarp.FEWEST_CITIES) {
      proven = units.below((double) graph.length(Construction.quick(graph)));
      done = QUICK_ITERATIONS + longIterations;
      return 0;
    }
    if (ascent == null) {
      ascent = new HeldKarp(graph, cancel);
    } else {
      ascent.step(
          done < QUICK_ITERATIONS
              ? between(0.5, 0.01, done, QUICK_ITERATIONS)
              : between(0.3, 0.2 / longIterations, done - QUICK_ITERATIONS, longIterations));
      done++;
      if (done % ITERATIONS_PER_PROOF != 0 && done != QUICK_ITERATIONS / 2 && !isFinished()) {
        return graph.size();
      }
    }
    proven = units.below(ascent.prove());
    if (done == QUICK_ITERATIONS) {
      ascent.retreat();
    }
    return (long) PROOF_COST * graph.size();
  }

  private static double between(double first, double last, int iteration, int iterations) {
    return first * StrictMath.pow(last / first, (double) iteration / iterations);
  }

  boolean isFinished() {
    return done == QUICK_ITERATIONS + longIterations;
  }

  /** In the input's units; minus infinity before the first proof. */
  double proven() {
    return proven;
  }
}
