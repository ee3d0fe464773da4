package atoll.internal.pages;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;

/** A tour to show for a day that was refused before any search, since none can be on time. */
final class LeastLate {
  private static final int EPOCHS = 5;

  private LeastLate() {}

  /** The order of places that overruns least or, for a long day, the best of a brief search. */
  static int[] of(Problem problem) {
    if (problem.size() <= ExactSolver.instantUpTo(problem)) {
      return ExactSolver.solve(problem, Cancellation.NEVER);
    }
    Reduction reduction = Reduction.of(problem);
    Setup setup =
        new Setup(reduction.instance(), Settings.DEFAULTS, 1, 1, Topology.NONE, false, null);
    return reduction.toPlaces(new PlainLoop(Algorithms.named("timed"), setup).run(EPOCHS).cities());
  }
}
