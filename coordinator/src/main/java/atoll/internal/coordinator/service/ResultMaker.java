package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.QuickOrder;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.certificate.Certificate;
import atoll.internal.prover.tree.ProofDealer;
import atoll.internal.worker.runtime.Failure;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run's result, from the exact method or from the end of a search, and tells the listener
 * its last news.
 */
final class ResultMaker {
  private static final int ATTEMPTS = 20;

  private final Machines machines;
  private final RunSpec spec;
  private final ListenerQueue events;

  ResultMaker(Machines machines, ListenerQueue events) {
    this.machines = machines;
    spec = machines.spec();
    this.events = events;
  }

  /** Null if the exact method was cut short. */
  @Nullable RunResult exact(SolverSettings asked, Cancellation cancellation) {
    int[] places;
    try {
      places =
          ExactSolver.solve(
              spec.problem(),
              spec.problem().size() <= Algorithm.TRIVIAL ? Cancellation.NEVER : cancellation);
    } catch (CancellationException e) {
      return null;
    }
    return withoutIslands(places, asked, StopReason.OPTIMAL, exactBound(places, cancellation));
  }

  /** The exact method writes no certificate, so branch and cut proves its tour again for one. */
  private @Nullable ProvenBound exactBound(int[] places, Cancellation cancellation) {
    BoundGoal goal = spec.goal();
    double length = spec.problem().length(places);
    if (goal == null || !Double.isFinite(length)) {
      return null;
    }
    Certificate proof = null;
    if (goal.certificate()) {
      ProofDealer dealer =
          new ProofDealer(spec.problem(), goal.plan(spec.problem()), 1, new Rng(1));
      dealer.offer(places);
      try {
        dealer.finishAlone(cancellation);
      } catch (CancellationException e) {
        // The tour is still optimal.
      }
      proof = dealer.certificate();
    }
    return new ProvenBound(length, 0, proof == null ? null : proof::write);
  }

  /** For a run that is over before it has a plan. */
  RunResult unplanned(SolverSettings asked, StopReason stop) {
    int[] given = GivenTours.shortest(spec.problem(), spec.givenTours());
    warnUnsearched(given != null);
    return withoutIslands(
        given == null ? QuickOrder.of(spec.problem()) : QuickOrder.begun(spec.problem(), given),
        asked,
        stop,
        null);
  }

  private RunResult withoutIslands(
      int[] places, SolverSettings asked, StopReason stop, @Nullable ProvenBound bound) {
    SolverSettings settings = asked.withIslands(Math.max(1, asked.islands()));
    events.tell(listener -> listener.started(settings));
    double length = spec.problem().length(places);
    events.improveNow(new Improvement(seconds(), length, Board.NO_ISLAND, false, places::clone));
    return finish(
        places,
        stop,
        settings,
        new RunStatus(seconds(), length, List.of(), List.of()),
        stop == StopReason.OPTIMAL,
        null,
        bound);
  }

  private void warnUnsearched(boolean begunWithTour) {
    String what = begunWithTour ? "the tour that the run began with" : "only a quick construction";
    events.tell(
        listener ->
            listener.warning(RunResult.UNSEARCHED + ": no island had reported, so it is " + what));
  }

  RunResult searched(Plan plan, Ending ending) throws InterruptedException {
    events.flush();
    for (int attempt = 1; ; attempt++) {
      try {
        return conclude(plan, ending);
      } catch (OutOfMemoryError e) {
        // The cancelled epochs are still letting go of their memory.
        if (attempt == ATTEMPTS) {
          throw e;
        }
        Thread.sleep(100);
      }
    }
  }

  private RunResult conclude(Plan plan, Ending ending) {
    FoundTour best = ending.best();
    RunStatus last = ending.status().get();
    boolean searched =
        best != null && last.islands().stream().anyMatch(island -> island.epochs() > 0);
    if (!searched) {
      warnUnsearched(best != null);
    }
    if (best == null) {
      Instance instance = plan.setup().instance();
      best =
          new FoundTour(
              plan.lengths(),
              DeferredTour.of(Tour.of(instance, QuickOrder.ofCities(instance))),
              seconds(),
              Board.NO_ISLAND,
              false);
    }
    int[] places = best.places();
    events.improveNow(best.improvement());
    return finish(
        places,
        ending.stop(),
        plan.settings().withIslands(last.islands().size()),
        new RunStatus(last.seconds(), best.length(), last.islands(), last.nodes(), last.health()),
        searched,
        ending.cause(),
        ending.bound());
  }

  private RunResult finish(
      int[] places,
      StopReason stop,
      SolverSettings settings,
      RunStatus status,
      boolean searched,
      @Nullable Failure failure,
      @Nullable ProvenBound bound) {
    if (bound != null) {
      events.tell(listener -> listener.boundRaised(bound.value(), status.best(), bound.open()));
    } else if (spec.goal() != null && Double.isFinite(status.best())) {
      events.tell(listener -> listener.warning("there is no lower bound: the run ended first"));
    }
    events.tell(listener -> listener.status(status));
    Failure cause = failure == null ? events.listenerFailure() : failure;
    return new RunResult(
        places,
        status.best(),
        cause == null ? stop : StopReason.FAILED,
        settings,
        status,
        searched,
        cause,
        bound == null && spec.goal() != null ? ProvenBound.NONE : bound);
  }

  private double seconds() {
    return (machines.nanoTime() - machines.spec().startNanos()) / 1e9;
  }
}
