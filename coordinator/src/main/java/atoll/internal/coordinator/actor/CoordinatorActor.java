package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.actor.CoordinatorMessage.Cancel;
import atoll.internal.coordinator.actor.CoordinatorMessage.CheckClock;
import atoll.internal.coordinator.actor.CoordinatorMessage.HostJoined;
import atoll.internal.coordinator.actor.CoordinatorMessage.HostLost;
import atoll.internal.coordinator.actor.CoordinatorMessage.HostRefused;
import atoll.internal.coordinator.actor.CoordinatorMessage.IslandAnswered;
import atoll.internal.coordinator.actor.CoordinatorMessage.KeysRefused;
import atoll.internal.coordinator.actor.CoordinatorMessage.Start;
import atoll.internal.coordinator.placement.IslandScaling;
import atoll.internal.coordinator.placement.Placement;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.coordinator.state.IslandRecord;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.RunEvents;
import atoll.internal.coordinator.state.RunState;
import atoll.internal.coordinator.state.StatusDraft;
import atoll.internal.coordinator.state.Timekeeper;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.Causes;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The actor of one run. It holds SOL_0 and the archive in its {@link RunState}, answers reports
 * with the strategy's orders, and always ends with {@link RunEvents#ended}. It names no algorithm.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
public final class CoordinatorActor {
  /** How the actor learns that time has passed. */
  public static final ActorRuntime.Timer<CoordinatorMessage> TIMER =
      new ActorRuntime.Timer<>(Duration.ofMillis(20), CoordinatorMessage.CHECK_CLOCK);

  private static final String NOBODY =
      "there was nobody to search: no worker took part, and --threads is 0";
  private static final long STATUS_NANOS = 250_000_000L;

  /** How long the reports of cancelled epochs are waited for. */
  private static final long GRACE_NANOS = 400_000_000L;

  private final CheckpointSink checkpoints;
  private final RunEvents events;
  private final Timekeeper time;
  private final RunState state;
  private final Placement placement;
  private final Dispatch dispatch;
  private final IslandScaling scaling;
  private final EpochScheduler scheduler;

  /** The islands whose cancelled epochs have yet to answer. */
  private Set<Integer> halting = Set.of();

  private @Nullable String failure;
  private boolean begun;
  private boolean cancelled;
  private long statusAt;
  private long stoppedAt;
  private boolean stopping;
  private boolean ended;

  /** Sets up the board and the strategy, on the caller's thread. */
  public CoordinatorActor(
      Plan plan, RunEvents events, CheckpointSink checkpoints, LongSupplier clock) {
    this.events = events;
    this.checkpoints = checkpoints;
    time = new Timekeeper(clock, plan.startNanos(), plan.settings().stop());
    state = new RunState(plan, time, events);
    placement = new Placement(state.records());
    scaling = new IslandScaling(state, placement, time, events);
    dispatch = new Dispatch(state.records(), placement, scaling, events);
    scheduler = new EpochScheduler(state, dispatch);
  }

  /** The first behaviour. After each message it looks whether the search is over. */
  public Receive<CoordinatorMessage> searching() {
    Supplier<Behavior<CoordinatorMessage>> next = this::searchOnOrStop;
    return ReceiveBuilder.<CoordinatorMessage>create()
        .onMessage(Start.class, guarded(this::onStart, next))
        .onMessage(IslandAnswered.class, guarded(this::onIslandAnswered, next))
        .onMessage(HostJoined.class, guarded(joined -> scaling.joined(joined.host()), next))
        .onMessage(HostLost.class, guarded(lost -> scaling.lost(lost.host()), next))
        .onMessage(HostRefused.class, guarded(this::onHostRefused, next))
        .onMessage(
            KeysRefused.class, guarded(refused -> scaling.noteRefusedKeys(refused.total()), next))
        .onMessage(CheckClock.class, guarded(check -> onCheckClock(), next))
        .onMessage(Cancel.class, guarded(cancel -> cancelled = true, next))
        .build();
  }

  /** The last behaviour: it takes what the cancelled epochs still report, for a short while. */
  private Receive<CoordinatorMessage> stopping(StopReason reason) {
    Supplier<Behavior<CoordinatorMessage>> next = () -> waitOnOrEnd(reason);
    return ReceiveBuilder.<CoordinatorMessage>create()
        .onMessage(IslandAnswered.class, guarded(this::onLastAnswer, next))
        .onAnyMessage(guarded(other -> {}, next))
        .build();
  }

  /**
   * Ends the run at once with the best tour so far. Unlike a message, it works when the actors are
   * dead, and it is the only reason for the lock.
   */
  public synchronized void abort(String cause) {
    if (!ended && !stopping) {
      checkpoints.keepLast(state::checkpointDraft);
    }
    fail(cause);
  }

  /**
   * Takes no checkpoint, as a handler may have left the state half changed. The last one gets the
   * best tour.
   */
  private void fail(String cause) {
    if (!ended) {
      failure = failure == null ? cause : failure;
      end(StopReason.FAILED);
    }
  }

  private void onStart(Start start) {
    begun = true;
    state.noteStart();
    scaling.start(start.hosts());
    failure = start.hosts().isEmpty() ? NOBODY : null;
    scheduler.begin();
  }

  private void onIslandAnswered(IslandAnswered message) {
    IslandAnswer answer = message.answer();
    IslandRecord record = dispatch.accept(answer);
    if (record == null) {
      return;
    }
    if (answer instanceof IslandAnswer.EpochDone done) {
      scheduler.answered(record, done);
    } else {
      dispatch.reject(
          record,
          answer instanceof IslandAnswer.EpochFailed failed
              ? failed.cause()
              : "its epoch was cancelled");
    }
  }

  private void onHostRefused(HostRefused refused) {
    failure = scaling.refused(refused.host(), refused.cause());
  }

  private void onCheckClock() {
    if (scaling.grow()) {
      scheduler.begin();
    }
    scheduler.orderFree();
  }

  private void onLastAnswer(IslandAnswered message) {
    IslandRecord record = dispatch.accept(message.answer());
    if (record != null
        && halting.remove(record.island())
        && message.answer() instanceof IslandAnswer.EpochDone done) {
      scheduler.salvage(record, done);
    }
  }

  private Behavior<CoordinatorMessage> searchOnOrStop() {
    state.bestTour().announce(time.now());
    StopReason reason = stopReason();
    if (reason != null) {
      return stop(reason);
    }
    checkpoints.offer(state::checkpointDraft, state.bestTour().best());
    if (time.now() - statusAt >= STATUS_NANOS) {
      statusAt = time.now();
      events.status(status(state.bestTour().announced()));
    }
    return Behaviors.same();
  }

  private @Nullable StopReason stopReason() {
    failure = failure == null ? dispatch.failure() : failure;
    if (failure != null) {
      return StopReason.FAILED;
    }
    if (state.bestTour().onTarget()) {
      return StopReason.TARGET;
    }
    if (scheduler.verdict() != null) {
      return scheduler.verdict();
    }
    StopReason expired = time.expired();
    if (expired != null
        && placement.hasNoHost()
        && state.records().stream().allMatch(record -> record.epochs() == 0)
        && begun) {
      failure = NOBODY;
      return StopReason.FAILED;
    }
    return cancelled ? StopReason.CANCELLED : expired;
  }

  private Behavior<CoordinatorMessage> stop(StopReason reason) {
    checkpoints.keepLast(state::checkpointDraft);
    stopping = true;
    stoppedAt = time.now();
    // Anything absorbed past the target would make a lockstep result depend on timing.
    if (reason != StopReason.TARGET) {
      halting = dispatch.haltAll();
      scheduler.salvageHeld();
    }
    return halting.isEmpty() ? end(reason) : stopping(reason);
  }

  private Behavior<CoordinatorMessage> waitOnOrEnd(StopReason reason) {
    return halting.isEmpty() || time.now() - stoppedAt >= GRACE_NANOS
        ? end(reason)
        : Behaviors.same();
  }

  private Behavior<CoordinatorMessage> end(StopReason reason) {
    FoundTour best = state.bestTour().best();
    events.ended(new Ending(reason, best, status(best), failure));
    ended = true;
    return Behaviors.stopped();
  }

  private StatusDraft status(@Nullable FoundTour best) {
    return state.statusDraft(
        best, placement::nodeOf, placement.status(time.now()), scaling.health(checkpoints.age()));
  }

  /**
   * A handler after which {@code next} chooses the behaviour. Whatever it throws ends the run with
   * the best tour.
   */
  private <M> org.apache.pekko.japi.function.Function<M, Behavior<CoordinatorMessage>> guarded(
      Consumer<M> handler, Supplier<Behavior<CoordinatorMessage>> next) {
    return message -> {
      synchronized (this) {
        try {
          if (!ended) {
            handler.accept(message);
            return next.get();
          }
        } catch (Throwable e) {
          fail("the coordinator or its strategy failed: " + Causes.of(e));
        }
        return Behaviors.stopped();
      }
    };
  }
}
