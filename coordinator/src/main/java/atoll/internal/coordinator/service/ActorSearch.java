package atoll.internal.coordinator.service;

import atoll.internal.coordinator.actor.CoordinatorActor;
import atoll.internal.coordinator.actor.CoordinatorAnswers;
import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.settings.AlgorithmFit;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The actors of one run. It starts the coordinator and this process's islands, and relays their
 * news on the run's own thread until the end.
 */
final class ActorSearch {
  private static final Duration OUT_OF_MEMORY_PAUSE = Duration.ofMillis(500);

  private static final String ACTORS_STOPPED =
      "the actors stopped, most likely for lack of memory; give Java more with -Xmx";

  /** A coordinator that has not ended this long after an abort is dead. */
  private static final Duration ABORT_PATIENCE = Duration.ofSeconds(2);

  private final ListenerQueue events;

  private volatile boolean cancelled;
  private volatile @Nullable Recipient<CoordinatorMessage> running;

  ActorSearch(ListenerQueue events) {
    this.events = events;
  }

  /** Safe on any thread, at any time. */
  void cancel() {
    cancelled = true;
    tell(CoordinatorMessage.CANCEL);
  }

  private void tell(CoordinatorMessage message) {
    Recipient<CoordinatorMessage> coordinator = running;
    if (coordinator != null) {
      coordinator.tell(message);
    }
  }

  boolean cancelled() {
    return cancelled;
  }

  Ending run(Plan plan, CheckpointSink checkpoints, Machines machines) throws InterruptedException {
    SolverSettings settings = plan.settings();
    CoordinatorActor actor =
        new CoordinatorActor(
            plan,
            events,
            checkpoints,
            machines::nanoTime,
            nanos ->
                machines.actors().tellAfter(nanos, this::tell, CoordinatorMessage.CHECK_CLOCK));
    events.tell(listener -> listener.started(settings));
    AlgorithmFit.warnings(settings.algorithm(), plan.setup()).forEach(events::warning);
    Recipient<CoordinatorMessage> coordinator =
        machines.actors().spawn("coordinator", self -> actor.waiting());

    EpochPool pool = machines.pool();
    try (IslandGroup islands =
        new IslandGroup(
            machines.actors(),
            pool,
            settings.algorithm(),
            plan.setup(),
            false,
            new CoordinatorAnswers(coordinator))) {
      running = coordinator;
      if (cancelled) {
        coordinator.tell(CoordinatorMessage.CANCEL);
      }
      machines
          .workers()
          .start(
              machines.spec().problem(),
              plan,
              new LocalHost(islands, pool, settings.threads()),
              coordinator);
      return watch(actor, coordinator, islands, machines);
    } finally {
      running = null;
    }
  }

  /** Relays the news until the end, and brings the end about if messages have been lost. */
  private Ending watch(
      CoordinatorActor actor,
      Recipient<CoordinatorMessage> coordinator,
      IslandGroup islands,
      Machines machines)
      throws InterruptedException {
    Long abortedAt = null;
    while (true) {
      try {
        Ending ending = machines.proceed(events);
        if (ending != null) {
          return ending;
        }
        if (abortedAt != null && System.nanoTime() - abortedAt > ABORT_PATIENCE.toNanos()) {
          return actor.lastKnown(ACTORS_STOPPED);
        }
        if (abortedAt == null && machines.failed()) {
          islands.close();
          coordinator.tell(new CoordinatorMessage.Abort(ACTORS_STOPPED));
          abortedAt = System.nanoTime();
        }
      } catch (OutOfMemoryError e) {
        // The best tour is still there; try again once the searchers have let go.
        Thread.sleep(OUT_OF_MEMORY_PAUSE.toMillis());
      }
    }
  }
}
