package atoll.internal.coordinator.service;

import atoll.internal.coordinator.actor.CoordinatorActor;
import atoll.internal.coordinator.actor.CoordinatorAnswers;
import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The actors of one run. It starts the coordinator and this process's islands, and relays their
 * news on the run's own thread until the end.
 */
final class ActorSearch {
  private static final Duration OUT_OF_MEMORY_PAUSE = Duration.ofMillis(500);

  private final ListenerQueue events;

  private volatile boolean cancelled;
  private volatile @Nullable Recipient<CoordinatorMessage> running;

  ActorSearch(ListenerQueue events) {
    this.events = events;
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

  Ending run(Plan plan, CheckpointSink checkpoints, Machines machines) throws InterruptedException {
    SolverSettings settings = plan.settings();
    CoordinatorActor actor = new CoordinatorActor(plan, events, checkpoints, machines::nanoTime);
    events.tell(listener -> listener.started(settings));
    settings.algorithm().warnings(plan.setup()).forEach(events::warning);
    Recipient<CoordinatorMessage> coordinator =
        machines.actors().spawn("coordinator", self -> actor.searching(), CoordinatorActor.TIMER);

    try (IslandGroup islands =
        new IslandGroup(
            machines.actors(),
            machines.pool(),
            settings.algorithm(),
            plan.setup(),
            false,
            new CoordinatorAnswers(coordinator))) {
      List<IslandHost> local =
          settings.threads() == 0 ? List.of() : List.of(new LocalHost(settings.threads(), islands));
      machines.workers().start(machines.spec().problem(), plan, local, coordinator);
      running = coordinator;
      if (cancelled) {
        coordinator.tell(CoordinatorMessage.CANCEL);
      }
      return watch(actor, islands, machines);
    } finally {
      running = null;
    }
  }

  /** Relays the news until the end, and brings the end about if messages have been lost. */
  private Ending watch(CoordinatorActor actor, IslandGroup islands, Machines machines)
      throws InterruptedException {
    while (true) {
      try {
        Ending ending = machines.proceed(events);
        if (ending != null) {
          return ending;
        }
        if (machines.failed()) {
          islands.close();
          actor.abort(
              "the actors stopped, most likely for lack of memory; give Java more with -Xmx");
        }
      } catch (OutOfMemoryError e) {
        // The best tour is still there; try again once the searchers have let go.
        Thread.sleep(OUT_OF_MEMORY_PAUSE.toMillis());
      }
    }
  }
}
