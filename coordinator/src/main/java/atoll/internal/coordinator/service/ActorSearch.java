package atoll.internal.coordinator.service;

import atoll.internal.coordinator.actor.CoordinatorActor;
import atoll.internal.coordinator.actor.CoordinatorAnswers;
import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.cluster.WorkerLease;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The actors of one run. It starts the coordinator and this process's islands, and relays their
 * news on the run's own thread until the end.
 */
final class ActorSearch {
  private static final Duration WATCH = Duration.ofMillis(500);

  private final ActorRuntime runtime;
  private final ThreadFactory epochThreads;
  private final ListenerQueue events;
  private final int earlierFatalErrors;
  private volatile boolean cancelled;
  private volatile @Nullable Recipient<CoordinatorMessage> running;
  private boolean warnedOfBoot;

  ActorSearch(ActorRuntime runtime, ThreadFactory epochThreads, ListenerQueue events) {
    this.runtime = runtime;
    this.epochThreads = epochThreads;
    this.events = events;
    earlierFatalErrors = runtime.fatalErrors();
  }

  /** Safe on any thread, at any time. */
  void cancel() {
    cancelled = true;
    Recipient<CoordinatorMessage> coordinator = running;
    if (coordinator != null) {
      coordinator.tell(CoordinatorMessage.CANCEL);
    }
  }

  boolean cancelled() {
    return cancelled;
  }

  Ending run(Problem problem, Plan plan, CheckpointSink checkpoints, WorkerLease workers)
      throws InterruptedException {
    SolverSettings settings = plan.settings();
    CoordinatorActor actor = new CoordinatorActor(plan, events, checkpoints, System::nanoTime);
    events.tell(listener -> listener.started(settings));
    settings.algorithm().warnings(plan.setup()).forEach(events::warning);
    Recipient<CoordinatorMessage> coordinator =
        runtime.spawn("coordinator", self -> actor.searching(), CoordinatorActor.TIMER);
    ExecutorService pool = IslandGroup.pool(Math.max(1, settings.threads()), epochThreads);
    try (IslandGroup islands =
        new IslandGroup(
            runtime,
            pool,
            settings.algorithm(),
            plan.setup(),
            false,
            new CoordinatorAnswers(coordinator))) {
      List<IslandHost> local =
          settings.threads() == 0 ? List.of() : List.of(new LocalHost(settings.threads(), islands));
      workers.start(problem, plan, local, coordinator);
      running = coordinator;
      if (cancelled) {
        coordinator.tell(CoordinatorMessage.CANCEL);
      }
      runtime.boot();
      return watch(actor, islands);
    } finally {
      running = null;
    }
  }

  /** Relays the news until the end, and brings the end about if messages have been lost. */
  private Ending watch(CoordinatorActor actor, IslandGroup islands) throws InterruptedException {
    while (true) {
      try {
        Ending ending = events.relay(WATCH);
        warnOfFailedBoot();
        if (ending != null) {
          return ending;
        }
        if (runtime.fatalErrors() != earlierFatalErrors) {
          islands.close();
          actor.abort(
              "the actors stopped, most likely for lack of memory; give Java more with -Xmx");
        }
      } catch (OutOfMemoryError e) {
        // The best tour is still there; try again once the searchers have let go.
        Thread.sleep(WATCH.toMillis());
      }
    }
  }

  private void warnOfFailedBoot() {
    String cause = runtime.bootFailure();
    if (cause != null && !warnedOfBoot) {
      warnedOfBoot = true;
      events.warning(
          "Pekko did not start (" + cause + "); the search goes on in this process without it");
    }
  }
}
