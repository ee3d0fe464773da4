package atoll.internal.worker.island;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.stage.Receiver;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * The state of an island's actor. It hands each order to the pool, so it is always free to hear a
 * halt, and ignores an order that it has had before.
 */
final class Island implements Receiver<IslandMessage> {
  /** The pool's word that an epoch is over. */
  record EpochEnded(Answer answer) implements IslandMessage {}

  private final EpochRunner runner;
  private final Executor pool;
  private final Consumer<Answer> coordinator;
  private final Cancellation cancellation;
  private Consumer<IslandMessage> self = message -> {};
  private volatile boolean cancelled;
  private boolean working;
  private long lastEpoch;

  Island(EpochRunner runner, Executor pool, Consumer<Answer> coordinator, Cancellation closing) {
    this.runner = runner;
    this.pool = pool;
    this.coordinator = coordinator;
    cancellation = () -> cancelled || closing.requested();
  }

  /** Tells the island its own address, before its first message. */
  void livesAt(Consumer<IslandMessage> address) {
    self = address;
  }

  @Override
  public boolean receive(IslandMessage message) {
    if (message instanceof Command.Work work) {
      onWork(work);
    } else if (message instanceof EpochEnded ended) {
      working = false;
      coordinator.accept(ended.answer());
    } else if (message instanceof Command.Halt || message instanceof Command.Evict) {
      cancelled = true;
    }
    return !(message instanceof Command.Evict);
  }

  private void onWork(Command.Work work) {
    if (!working && work.epoch() > lastEpoch) {
      working = true;
      lastEpoch = work.epoch();
      pool.execute(() -> self.accept(new EpochEnded(runner.run(work, cancellation))));
    }
  }
}
