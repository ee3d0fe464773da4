package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.actor.CoordinatorMessage.Abort;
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
import atoll.internal.worker.runtime.Failure;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;
import org.apache.pekko.japi.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The actor of one run. It holds SOL_0, the archive and the bound in its {@link RunState}, answers
 * reports with the strategy's orders, and always ends with {@link RunEvents#ended}. It names no
 * algorithm. It is first {@link #waiting} for its hosts, then {@link #searching}, and last {@link
 * #stopping}.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
public final class CoordinatorActor {
  /** How often it looks at the clock while an island or a new best tour waits for its time. */
  private static final long WAITING_NANOS = 20_000_000L;

  private static final long STATUS_NANOS = 250_000_000L;

  /** How long the reports of cancelled epochs are waited for. */
  private static final long GRACE_NANOS = 400_000_000L;

  private final CheckpointSink checkpoints;
  private final RunEvents events;
  private final Timekeeper time;
  private final Alarm alarm;
  private final RunState state;
  private final Placement placement;
  private final Dispatch dispatch;
  private final IslandScaling scaling;
  private final EpochScheduler scheduler;
  private long statusAt;

  /** For {@link #lastKnown}, which another thread asks for. */
  private volatile @Nullable FoundTour knownBest;

  private volatile StatusDraft knownStatus;

  /**
   * Sets up the board and the strategy, on the caller's thread.
   *
   * @param checkAfter has the actor told {@link CheckClock} after so many nanoseconds
   */
  public CoordinatorActor(
      Plan plan,
      RunEvents events,
      CheckpointSink checkpoints,
      LongSupplier clock,
      LongConsumer checkAfter) {
    this.events = events;
    this.checkpoints = checkpoints;
    time = new Timekeeper(clock, plan.startNanos(), plan.settings().stop());
    alarm = new Alarm(time, checkAfter);
    state = new RunState(plan, time, events);
    placement = new Placement(state.records());
    scaling = new IslandScaling(state, placement, time, events);
    dispatch = new Dispatch(state.records(), placement, scaling, events);
    scheduler = new EpochScheduler(state, dispatch);
    knownBest = state.bestTour().best();
    knownStatus = status(knownBest);
  }

  /** The first behaviour. */
  public Receive<CoordinatorMessage> waiting() {
    return ReceiveBuilder.<CoordinatorMessage>create()
        .onMessage(Start.class, guarded(this::onStart))
        .onMessage(Cancel.class, guarded(this::onCancelUnstarted))
        .onMessage(Abort.class, guarded(abort -> end(StopReason.FAILED, Failure.of(abort.cause()))))
        .onAnyMessage(other -> Behaviors.same())
        .build();
  }

  /** After each message it looks whether the search is over. */
  private Receive<CoordinatorMessage> searching() {
    return ReceiveBuilder.<CoordinatorMessage>create()
        .onMessage(IslandAnswered.class, reviewed(this::onIslandAnswered))
        .onMessage(HostJoined.class, reviewed(joined -> scaling.joined(joined.host())))
        .onMessage(HostLost.class, reviewed(lost -> scaling.lost(lost.host())))
        .onMessage(HostRefused.class, guarded(this::onHostRefused))
        .onMessage(KeysRefused.class, reviewed(refused -> scaling.noteRefusedKeys(refused.total())))
        .onMessage(CheckClock.class, reviewed(check -> onCheckClock()))
        .onMessage(Cancel.class, guarded(cancel -> stop(StopReason.CANCELLED, null)))
        .onMessage(Abort.class, guarded(this::onAbort))
        .build();
  }

  /** Takes what the cancelled epochs of these islands still report, for a short while. */
  private Receive<CoordinatorMessage> stopping(
      Set<Integer> halting, StopReason reason, @Nullable Failure failure) {
    long deadline = time.now() + GRACE_NANOS;
    alarm.ringBy(deadline);
    return ReceiveBuilder.<CoordinatorMessage>create()
        .onMessage(
            Abort.class,
            guarded(
                abort ->
                    end(StopReason.FAILED, failure == null ? Failure.of(abort.cause()) : failure)))
        .onAnyMessage(
            guarded(
                message -> {
                  if (message instanceof IslandAnswered answered) {
                    onLastAnswer(answered.answer(), halting);
                  }
                  if (halting.isEmpty() || time.now() >= deadline) {
                    return end(reason, failure);
                  }
                  alarm.ringBy(deadline);
                  return Behaviors.same();
                }))
        .build();
  }

  /** The ending of a run whose actor can no longer be reached. Safe on any thread. */
  public Ending lastKnown(String failure) {
    return new Ending(
        StopReason.FAILED, knownBest, knownStatus, Failure.of(failure), state.bound().announced());
  }

  private Behavior<CoordinatorMessage> onStart(Start start) {
    state.noteStart();
    scaling.start(start.hosts());
    scheduler.begin();
    return review(searching(), start.replaceable() ? null : Ending.NOBODY);
  }

  private Behavior<CoordinatorMessage> onCancelUnstarted(Cancel cancel) {
    state.noteStart();
    return stop(StopReason.CANCELLED, null);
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
              ? failed.failure()
              : Failure.of("its epoch was cancelled"));
    }
  }

  private Behavior<CoordinatorMessage> onHostRefused(HostRefused refused) {
    String message = scaling.refused(refused.host(), refused.cause());
    if (!refused.last() || !placement.stranded()) {
      events.warning(message);
    }
    return review(Behaviors.same(), refused.last() ? Failure.of(message) : null);
  }

  private void onCheckClock() {
    if (scaling.grow()) {
      scheduler.begin();
    }
    scheduler.orderFree();
  }

  private Behavior<CoordinatorMessage> onAbort(Abort abort) {
    checkpoints.keepLast(state::checkpointDraft);
    return end(StopReason.FAILED, Failure.of(abort.cause()));
  }

  private void onLastAnswer(IslandAnswer answer, Set<Integer> halting) {
    IslandRecord record = dispatch.accept(answer);
    if (record != null
        && halting.remove(record.island())
        && answer instanceof IslandAnswer.EpochDone done) {
      scheduler.salvage(record, done);
    }
  }

  /**
   * Stops the search if it is over, and otherwise tells how it goes.
   *
   * @param hopeless the failure if nobody searches, where no host is to be waited for
   */
  private Behavior<CoordinatorMessage> review(
      Behavior<CoordinatorMessage> next, @Nullable Failure hopeless) {
    state.bestTour().announce(time.now());
    if (dispatch.failure() != null) {
      return stop(StopReason.FAILED, dispatch.failure());
    }
    StopReason reached = scheduler.verdict();
    if (reached != null) {
      return stop(reached, null);
    }
    StopReason expired = time.expired();
    if ((hopeless != null || expired != null) && placement.stranded()) {
      return stop(StopReason.FAILED, hopeless == null ? Ending.NOBODY : hopeless);
    }
    if (expired == StopReason.TIME || (expired != null && scheduler.endSearch(expired))) {
      return stop(expired, null);
    }
    FoundTour best = state.bestTour().best();
    checkpoints.offer(state::checkpointDraft, best);
    if (time.now() - statusAt >= STATUS_NANOS) {
      statusAt = time.now();
      knownStatus = status(state.bestTour().announced());
      state.bound().announce();
      events.status(knownStatus);
    } else if (knownBest == null && best != null) {
      knownStatus = status(best);
    }
    knownBest = best;
    boolean waits = scheduler.keepsWaiting() || state.bestTour().hasNews();
    alarm.ringBy(
        Math.min(time.expiry(), waits ? time.now() + WAITING_NANOS : statusAt + STATUS_NANOS));
    return next;
  }

  private Behavior<CoordinatorMessage> stop(StopReason reason, @Nullable Failure failure) {
    checkpoints.keepLast(state::checkpointDraft);
    // Anything absorbed past the target would make a lockstep result depend on timing.
    if (reason == StopReason.TARGET) {
      return end(reason, failure);
    }
    Set<Integer> halting = dispatch.haltAll();
    scheduler.salvageHeld();
    return halting.isEmpty() ? end(reason, failure) : stopping(halting, reason, failure);
  }

  private Behavior<CoordinatorMessage> end(StopReason reason, @Nullable Failure failure) {
    FoundTour best = state.bestTour().best();
    StopReason proven = reason == StopReason.FAILED ? null : state.bound().verdict();
    events.ended(
        new Ending(
            proven == null ? reason : proven,
            best,
            status(best),
            failure,
            state.bound().conclude()));
    return Behaviors.stopped();
  }

  private StatusDraft status(@Nullable FoundTour best) {
    return state.statusDraft(
        best, placement::nodeOf, placement.status(time.now()), scaling.health(checkpoints.age()));
  }

  private <M> Function<M, Behavior<CoordinatorMessage>> reviewed(Consumer<M> handler) {
    return guarded(
        message -> {
          handler.accept(message);
          return review(Behaviors.same(), null);
        });
  }

  /**
   * Whatever a handler throws ends the run with the best tour. No checkpoint is taken then, as the
   * state may be half changed; the last one gets the best tour.
   */
  private <M> Function<M, Behavior<CoordinatorMessage>> guarded(
      Function<M, Behavior<CoordinatorMessage>> handler) {
    return message -> {
      try {
        return handler.apply(message);
      } catch (Throwable e) {
        return end(
            StopReason.FAILED, Failure.of(e).after("the coordinator or its strategy failed: "));
      }
    };
  }
}
