package atoll.internal.coordinator.host;

import atoll.internal.coordinator.cluster.Workers;
import atoll.internal.coordinator.control.Coordinator;
import atoll.internal.coordinator.control.CoordinatorActor;
import atoll.internal.coordinator.control.Ending;
import atoll.internal.coordinator.control.Found;
import atoll.internal.coordinator.control.Plan;
import atoll.internal.coordinator.control.Saver;
import atoll.internal.coordinator.control.Signal;
import atoll.internal.coordinator.control.Site;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.Causes;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.stage.Mailbox;
import atoll.internal.worker.stage.Stage;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run, from checking its problem to its result. {@link #conduct} is the body of its own thread.
 */
final class HostedRun implements Run {
  private static final Duration TICK = Duration.ofMillis(25);
  private static final Duration WATCH = Duration.ofMillis(500);
  private static final int RESULT_ATTEMPTS = 20;

  private final RunSpec spec;
  private final Stage stage;
  private final Workers workers;
  private final ThreadFactory epochThreads;
  private final Announcer announcer;
  private final CompletableFuture<RunResult> result = new CompletableFuture<>();
  private volatile boolean cancelled;
  private volatile @Nullable Mailbox<Signal> coordinator;

  HostedRun(
      RunSpec spec,
      RunListener listener,
      Stage stage,
      Workers workers,
      ThreadFactory epochThreads) {
    this.spec = spec;
    this.stage = stage;
    this.workers = workers;
    this.epochThreads = epochThreads;
    announcer = new Announcer(listener, spec.problem().size(), this::cancel);
  }

  @Override
  public void cancel() {
    cancelled = true;
    Mailbox<Signal> mailbox = coordinator;
    if (mailbox != null) {
      mailbox.tell(Signal.CANCEL);
    }
  }

  @Override
  public RunResult await() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        } catch (ExecutionException e) {
          throw e.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(e.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void conduct() {
    try {
      result.complete(solve());
    } catch (OutOfMemoryError e) {
      result.completeExceptionally(
          new InputException(
              "the problem does not fit: " + Causes.of(e) + "; give Java more with -Xmx", e));
    } catch (Throwable e) {
      result.completeExceptionally(e);
    }
  }

  private RunResult solve() throws InterruptedException {
    Planner planner = new Planner(spec, announcer);
    if (spec.settings().threads() == 0 && !workers.listening()) {
      throw new InputException(
          "with 0 threads nothing would search; use --listen to accept workers, or give --threads");
    }
    if (planner.exact()) {
      RunResult exact = solveExactly(planner.settings());
      if (exact != null) {
        return exact;
      }
    }
    Plan plan;
    Saver saver;
    Ending ending;
    try {
      plan =
          planner.plan(
              workers,
              this::overdue,
              notice -> announcer.tell(listener -> listener.notice(notice)));
      Checkpointing checkpointing = spec.checkpointing();
      saver =
          checkpointing == null
              ? Saver.NONE
              : new Checkpointer(checkpointing, spec.problem(), announcer::warning);
      ending = search(plan, saver);
    } finally {
      workers.release();
    }
    saver.finish(ending.best());
    announcer.flush();
    for (int attempt = 1; ; attempt++) {
      try {
        return conclude(plan, ending);
      } catch (OutOfMemoryError e) {
        // The cancelled epochs are still letting go of their memory.
        if (attempt == RESULT_ATTEMPTS) {
          throw e;
        }
        Thread.sleep(100);
      }
    }
  }

  /** Null if the run was cut short; the search then ends at once, with a quick tour. */
  private @Nullable RunResult solveExactly(SolverSettings asked) {
    int[] order;
    try {
      order =
          ExactSolver.solve(
              spec.problem(),
              spec.problem().size() <= Algorithm.TRIVIAL ? Cancellation.NEVER : this::overdue);
    } catch (CancellationException e) {
      return null;
    }
    SolverSettings settings = asked.withIslands(Math.max(1, asked.islands()));
    announcer.tell(listener -> listener.started(settings));
    double length = spec.problem().length(order);
    announcer.improveNow(new Improvement(seconds(), length, Board.NO_ISLAND, false, order::clone));
    return finish(
        order,
        StopReason.OPTIMAL,
        settings,
        new RunStatus(seconds(), length, List.of(), List.of()),
        null);
  }

  private Ending search(Plan plan, Saver saver) throws InterruptedException {
    SolverSettings settings = plan.settings();
    Coordinator state = new Coordinator(plan, announcer, saver, System::nanoTime);
    announcer.tell(listener -> listener.started(settings));
    settings.algorithm().warnings(plan.setup()).forEach(announcer::warning);
    int mishaps = stage.mishaps();
    Mailbox<Signal> mailbox = stage.open("coordinator", state, CoordinatorActor::create);
    ExecutorService pool = IslandGroup.pool(Math.max(1, settings.threads()), epochThreads);
    Future<?> ticks = null;
    try (IslandGroup islands =
        new IslandGroup(
            stage,
            pool,
            settings.algorithm(),
            plan.setup(),
            false,
            answer -> mailbox.tell(new Signal.Heard(answer)))) {
      List<Site> local =
          settings.threads() == 0 ? List.of() : List.of(new LocalSite(settings.threads(), islands));
      workers.start(spec.problem(), plan, local, mailbox::tell);
      coordinator = mailbox;
      if (cancelled) {
        mailbox.tell(Signal.CANCEL);
      }
      ticks = stage.repeat(TICK, mailbox, Signal.TICK);
      stage.boot();
      return watch(state, mishaps, islands);
    } finally {
      coordinator = null;
      if (ticks != null) {
        ticks.cancel(false);
      }
    }
  }

  /** Relays the news until the end, and brings the end about if messages have been lost. */
  private Ending watch(Coordinator state, int mishaps, IslandGroup islands)
      throws InterruptedException {
    while (true) {
      try {
        Ending ending = announcer.relay(WATCH);
        if (ending != null) {
          return ending;
        }
        if (stage.mishaps() != mishaps) {
          islands.close();
          state.abort(
              "the actors stopped, most likely for lack of memory; give Java more with -Xmx");
        }
      } catch (OutOfMemoryError e) {
        // The best tour is still there; try again once the searchers have let go.
        Thread.sleep(WATCH.toMillis());
      }
    }
  }

  private RunResult conclude(Plan plan, Ending ending) {
    Found best = ending.best();
    if (best == null) {
      announcer.tell(
          listener ->
              listener.notice("no island had reported yet, so this is only a quick first tour"));
      Instance instance = plan.setup().instance();
      best =
          new Found(
              plan.lengths(),
              Tour.of(instance, Construction.quick(instance)),
              seconds(),
              Board.NO_ISLAND,
              false);
    }
    int[] order = best.order();
    announcer.improveNow(best.improvement());
    RunStatus last = ending.status().get();
    return finish(
        order,
        ending.stop(),
        plan.settings().withIslands(last.islands().size()),
        new RunStatus(last.seconds(), best.length(), last.islands(), last.nodes()),
        ending.failure());
  }

  private RunResult finish(
      int[] order,
      StopReason stop,
      SolverSettings settings,
      RunStatus status,
      @Nullable String failure) {
    announcer.tell(listener -> listener.status(status));
    String cause = failure == null ? announcer.listenerFailure() : failure;
    return new RunResult(
        order,
        spec.problem().length(order),
        cause == null ? stop : StopReason.FAILED,
        settings,
        status,
        cause);
  }

  private boolean overdue() {
    Duration limit = spec.settings().stop().time();
    return cancelled
        || (limit != null
            && System.nanoTime() - spec.startNanos() >= TimeUnit.NANOSECONDS.convert(limit));
  }

  private double seconds() {
    return (System.nanoTime() - spec.startNanos()) / 1e9;
  }
}
