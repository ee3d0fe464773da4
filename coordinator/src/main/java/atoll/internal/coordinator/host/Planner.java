package atoll.internal.coordinator.host;

import atoll.internal.coordinator.control.Lengths;
import atoll.internal.coordinator.control.Plan;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Validation;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.HeapCheck;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what was asked into a run that can start, or refuses it. */
final class Planner {
  private Planner() {}

  /** Waits for the workers that the run needs, unless it is cancelled. */
  static Plan plan(
      RunSpec spec, Workers workers, Cancellation cancellation, Consumer<String> notices) {
    SolverSettings settings = spec.settings();
    Algorithm algorithm = settings.algorithm();
    Reduction reduction = Reduction.of(spec.problem());
    Instance instance = reduction.instance();
    Algorithms.requireFit(algorithm, instance);
    Tour initial = initialTour(spec, reduction);
    int threads = settings.threads();
    int cores = Math.max(1, threads + workers.await(threads == 0 ? 1 : 0, cancellation, notices));
    int islands = settings.islands() > 0 ? settings.islands() : algorithm.defaultIslands(cores);
    Setup setup =
        new Setup(
            instance,
            settings.parameters(),
            settings.seed(),
            islands,
            settings.topology(),
            settings.stop().equals(StopRules.NONE),
            initial);
    HeapCheck.require(algorithm, setup, (int) Math.ceil((double) islands * threads / cores));
    return new Plan(
        settings.withIslands(islands), setup, new Lengths(reduction), spec.startNanos());
  }

  private static @Nullable Tour initialTour(RunSpec spec, Reduction reduction) {
    int[] order = spec.initialOrder();
    if (order == null) {
      return null;
    }
    Validation.checkOrder(spec.problem(), order);
    return Tour.of(reduction.instance(), reduction.toCities(order));
  }
}
