package atoll.internal.worker.island;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.protocol.IslandCommand.HaltEpoch;
import atoll.internal.worker.protocol.IslandCommand.RemoveIsland;
import atoll.internal.worker.protocol.IslandCommand.RunEpoch;
import atoll.internal.worker.protocol.IslandMessage;
import atoll.internal.worker.protocol.IslandMessage.EpochEnded;
import atoll.internal.worker.runtime.Recipient;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;

/**
 * The actor of one searcher. It hands each order to the epoch pool, so it is always free to hear a
 * halt.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class IslandActor {
  private final Recipient<IslandMessage> self;
  private final EpochRunner runner;
  private final Executor pool;
  private final AnswerSink coordinator;
  private final Cancellation cancellation;
  private volatile boolean cancelled;
  private boolean working;
  private long lastEpoch;

  private IslandActor(
      Recipient<IslandMessage> self,
      EpochRunner runner,
      Executor pool,
      AnswerSink coordinator,
      Cancellation closing) {
    this.self = self;
    this.runner = runner;
    this.pool = pool;
    this.coordinator = coordinator;
    cancellation = () -> cancelled || closing.requested();
  }

  static Receive<IslandMessage> create(
      Recipient<IslandMessage> self,
      EpochRunner runner,
      Executor pool,
      AnswerSink coordinator,
      Cancellation closing) {
    return new IslandActor(self, runner, pool, coordinator, closing).createReceive();
  }

  private Receive<IslandMessage> createReceive() {
    return ReceiveBuilder.<IslandMessage>create()
        .onMessage(RunEpoch.class, this::onRunEpoch)
        .onMessage(EpochEnded.class, this::onEpochEnded)
        .onMessage(HaltEpoch.class, halt -> onHaltEpoch())
        .onMessage(RemoveIsland.class, remove -> onRemoveIsland())
        .build();
  }

  /** Starts the order's epoch, unless the island has had that order before. */
  private Behavior<IslandMessage> onRunEpoch(RunEpoch command) {
    if (!working && command.epoch() > lastEpoch) {
      working = true;
      lastEpoch = command.epoch();
      pool.execute(() -> self.tell(new EpochEnded(runner.run(command, cancellation))));
    }
    return Behaviors.same();
  }

  private Behavior<IslandMessage> onEpochEnded(EpochEnded ended) {
    working = false;
    coordinator.answered(ended.answer());
    return Behaviors.same();
  }

  /** The epoch under way ends early, and is still answered. */
  private Behavior<IslandMessage> onHaltEpoch() {
    cancelled = true;
    return Behaviors.same();
  }

  private Behavior<IslandMessage> onRemoveIsland() {
    cancelled = true;
    return Behaviors.stopped();
  }
}
