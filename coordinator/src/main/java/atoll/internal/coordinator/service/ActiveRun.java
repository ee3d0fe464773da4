package atoll.internal.coordinator.service;

import atoll.internal.coordinator.files.WriterLock;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.scheduler.Workers;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.island.IdleSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Libraries;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.Causes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One run, from its plan to its result. {@link #conduct} is the body of its own thread. */
final class ActiveRun implements Run {
  private final RunSpec asked;
  private final ActorRuntime runtime;
  private final ThreadFactory epochThreads;
  private final Workers workers;
  private final ListenerQueue events;
  private final ActorSearch search;
  private final CompletableFuture<RunResult> result = new CompletableFuture<>();

  ActiveRun(
      RunSpec spec,
      RunListener listener,
      ActorRuntime runtime,
      Workers workers,
      ThreadFactory epochThreads) {
    asked = spec;
    this.runtime = runtime;
    this.epochThreads = epochThreads;
    this.workers = workers;
    events = new ListenerQueue(listener, spec.problem().size(), this::cancel);
    search = new ActorSearch(events);
  }

  @Override
  public void cancel() {
    search.cancel();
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
          throw unchecked(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public @Nullable RunResult await(Duration patience) throws InterruptedException {
    try {
      return result.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException goesOn) {
      return null;
    } catch (ExecutionException e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(ExecutionException failure) {
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure.getCause());
  }

  void conduct() {
    try {
      result.complete(solveHoldingCheckpoint());
    } catch (OutOfMemoryError e) {
      result.completeExceptionally(
          new InputException(
              "the problem does not fit: " + Causes.of(e) + "; give Java more with -Xmx", e));
    } catch (Throwable e) {
      result.completeExceptionally(e);
    }
  }

  @SuppressWarnings("try") // The lock is only held.
  private RunResult solveHoldingCheckpoint() throws InterruptedException {
    Checkpointing checkpointing = asked.checkpointing();
    try (WriterLock unused =
        checkpointing == null
            ? null
            : WriterLock.onCheckpoint(checkpointing.file(), events::warning)) {
      return solve();
    }
  }

  private RunResult solve() throws InterruptedException {
    ResultMaker results;
    Plan plan;
    CheckpointSink checkpoints;
    Ending ending;
    try (Machines machines = machines()) {
      RunSpec spec = machines.spec();
      Planner planner = new Planner(spec, events);
      if (spec.settings().threads() == 0 && !workers.listening()) {
        throw new InputException(
            "with 0 threads nothing would search; use --listen to accept workers, or give --threads");
      }
      Cancellation overdue = () -> search.cancelled() || pastTimeLimit(machines);
      results = new ResultMaker(machines, events);
      // If the exact method is cut short, the search ends at once too, with a quick tour.
      RunResult exact = planner.exact() ? results.exact(planner.settings(), overdue) : null;
      if (exact != null) {
        warnOfIdleSettings(planner.settings());
        return exact;
      }
      if (overdue.requested() && planner.mayEndUnplanned()) {
        return results.unplanned(
            planner.settings(), search.cancelled() ? StopReason.CANCELLED : StopReason.TIME);
      }
      plan = planner.plan(machines, search::cancelled, overdue);
      Checkpointing checkpointing = spec.checkpointing();
      checkpoints =
          checkpointing == null
              ? CheckpointSink.NONE
              : new Checkpointer(checkpointing, machines.spec(), events);
      ending = search.run(plan, checkpoints, machines);
    }
    events.flush();
    checkpoints.finish(ending.best());
    return results.searched(plan, ending);
  }

  private void warnOfIdleSettings(SolverSettings settings) {
    // A setting such as auto.exact is what chose the exact method.
    List<Parameter<?>> ofTheSearch =
        settings.algorithm().parameters().stream()
            .filter(each -> !each.key().endsWith(".exact"))
            .toList();
    String cause = "the problem is so small that it is solved exactly";
    new IdleSettings(settings.parameters(), settings.topology())
        .add(cause, ofTheSearch)
        .addTopology(cause)
        .warnings()
        .forEach(events::warning);
    events.flush();
  }

  private Machines machines() throws InterruptedException {
    SimulatedCluster cluster = asked.settings().simulation();
    if (cluster != null) {
      Libraries.requireCluster();
    }
    return cluster == null
        ? new RealMachines(asked, runtime, workers.lease(), epochThreads)
        : new SimulatedMachines(asked, cluster, runtime);
  }

  private static boolean pastTimeLimit(Machines machines) {
    Duration limit = machines.spec().settings().stop().time();
    return limit != null
        && machines.nanoTime() - machines.spec().startNanos()
            >= TimeUnit.NANOSECONDS.convert(limit);
  }
}
