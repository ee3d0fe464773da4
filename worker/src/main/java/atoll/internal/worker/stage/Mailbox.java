package atoll.internal.worker.stage;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * The address of a {@link Receiver}. Until its actor exists, the stage's standby thread delivers
 * the messages; their order holds across the change.
 */
public final class Mailbox<T> {
  private final String name;
  private final Receiver<T> receiver;
  private final Function<Receiver<T>, Behavior<T>> behavior;
  private final Stage stage;
  private final Queue<T> waiting = new ArrayDeque<>();
  private @Nullable ActorRef<T> actor;
  private boolean stopped;

  Mailbox(
      String name, Receiver<T> receiver, Function<Receiver<T>, Behavior<T>> behavior, Stage stage) {
    this.name = name;
    this.receiver = receiver;
    this.behavior = behavior;
    this.stage = stage;
  }

  /** Safe on any thread; never blocks. */
  public synchronized void tell(T message) {
    if (actor != null) {
      actor.tell(message);
    } else if (!stopped) {
      waiting.add(message);
      stage.onStandby(this::deliver);
    }
  }

  /** Gives the receiver to a new actor. No delivery may be under way. */
  synchronized void moveTo(ActorSystem system) {
    actor = Adapter.spawn(system, behavior.apply(receiver), name);
    waiting.forEach(actor::tell);
    waiting.clear();
  }

  private void deliver() {
    try {
      deliverNext();
    } catch (OutOfMemoryError | LinkageError e) {
      stage.noteMishap();
    }
  }

  private void deliverNext() {
    T message;
    synchronized (this) {
      message = waiting.poll();
    }
    if (message != null && !receiver.receive(message)) {
      synchronized (this) {
        stopped = true;
        waiting.clear();
      }
      stage.forget(this);
    }
  }
}
