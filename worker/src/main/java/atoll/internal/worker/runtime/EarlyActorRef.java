package atoll.internal.worker.runtime;

import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * The address of an actor that may start before Pekko has booted. Until then the runtime's standby
 * thread hands the messages to the actor's behaviour; their order holds across the change.
 */
final class EarlyActorRef<T> implements Recipient<T> {
  private final String name;
  private final ActorRuntime runtime;

  private final Queue<T> waiting = new ArrayDeque<>();

  /** Null before the start, and once the actor has stopped or moved. */
  private @Nullable Receive<T> behavior;

  private @Nullable ActorRef<T> actor;

  EarlyActorRef(String name, ActorRuntime runtime) {
    this.name = name;
    this.runtime = runtime;
  }

  @Override
  public synchronized void tell(T message) {
    if (actor != null) {
      actor.tell(message);
    } else if (behavior != null) {
      waiting.add(message);
      runtime.onStandby(this::deliver);
    }
  }

  /** Starts on the standby thread. */
  synchronized void startEarly(Receive<T> first) {
    behavior = first;
  }

  /** Starts as a Pekko actor. */
  synchronized void start(Receive<T> first, ActorSystem system) {
    actor = Adapter.spawn(system, first, name);
  }

  /** Leaves the standby thread for a Pekko actor. No delivery may be under way. */
  synchronized void moveTo(ActorSystem system) {
    if (behavior != null) {
      start(behavior, system);
      waiting.forEach(this::tell);
      leaveStandby();
    }
  }

  private void deliver() {
    try {
      deliverNext();
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      runtime.noteFatalError();
    }
  }

  private void deliverNext() throws Exception {
    T message;
    Receive<T> current;
    synchronized (this) {
      message = waiting.poll();
      current = behavior;
    }
    if (message == null || current == null) {
      return;
    }
    Behavior<T> next = current.receiveMessage(message);
    if (next instanceof Receive<T> changed) {
      become(changed);
    } else if (!Behavior.isAlive(next)) {
      leaveStandby();
      runtime.forget(this);
    }
  }

  private synchronized void become(Receive<T> next) {
    behavior = next;
  }

  private synchronized void leaveStandby() {
    behavior = null;
    waiting.clear();
  }
}
