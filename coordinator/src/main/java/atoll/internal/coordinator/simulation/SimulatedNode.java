package atoll.internal.coordinator.simulation;

import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.worker.runtime.ActorSpawner;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.BehaviorInterceptor;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * One machine of a simulated cluster. Besides its cores it has a link to the network, and one more
 * core that all its actors and connections share. Its actors are Pekko's; the node decides when
 * each gets a message, and charges the handling.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class SimulatedNode implements ActorSpawner {
  private static final Duration HANDLING_PATIENCE = Duration.ofMinutes(10);

  private final VirtualTime time;
  private final ActorSystem system;
  private final SimulatedCluster cluster;
  private final VirtualCores cores;
  private final List<ActorRef<?>> actors = new ArrayList<>();

  /** When the actors' core, and the link in each direction, are next free. */
  private long actorsFreeAt;

  private long sendingFreeAt;
  private long receivingFreeAt;
  private volatile boolean failed;

  SimulatedNode(VirtualTime time, ActorSystem system, SimulatedCluster cluster) {
    this.time = time;
    this.system = system;
    this.cluster = cluster;
    cores = new VirtualCores(time, cluster.cores());
  }

  VirtualCores cores() {
    return cores;
  }

  /** Whether a message may have been lost. */
  boolean failed() {
    return failed;
  }

  @Override
  public void noteFatalError() {
    failed = true;
  }

  /** Has the actors' core do something, as soon as it is free after the caller's moment. */
  void later(Runnable step) {
    at(time.now(), step);
  }

  /** Sends so many bytes to another node, which then handles their arrival. */
  void transmit(int bytes, SimulatedNode to, Runnable arrival) {
    long onTheLink = (long) (bytes * 8e9 / cluster.bitsPerSecond());
    sendingFreeAt = Math.max(sendingFreeAt, time.now()) + onTheLink;
    long firstBit = sendingFreeAt - onTheLink + cluster.latency().toNanos();
    time.post(
        firstBit,
        () -> {
          to.receivingFreeAt = Math.max(to.receivingFreeAt, firstBit) + onTheLink;
          to.at(to.receivingFreeAt, arrival);
        });
  }

  @Override
  public <T> Recipient<T> spawn(String name, Function<Recipient<T>, Receive<T>> behavior) {
    // Pekko's first actors load many classes, which a running node has long done.
    long now = time.endStep();
    ChargedActor<T> actor = new ChargedActor<>(behavior);
    time.beginStep(now);
    return actor;
  }

  @Override
  public <T> void tellAfter(long nanos, Recipient<T> actor, T message) {
    at(time.now() + nanos, () -> actor.tell(message));
  }

  void stopActors() {
    actors.forEach(actor -> system.stop(Adapter.toClassic(actor)));
  }

  private void at(long moment, Runnable step) {
    time.post(
        moment,
        () -> {
          time.beginStep(Math.max(moment, actorsFreeAt));
          step.run();
          actorsFreeAt = time.endStep();
        });
  }

  /** A Pekko actor that gets each message in an event, which waits until it has been handled. */
  private final class ChargedActor<T> extends BehaviorInterceptor<T, T> implements Recipient<T> {
    private final Semaphore handled = new Semaphore(0);
    private final ActorRef<T> actor;
    private volatile boolean alive = true;

    @SuppressWarnings("unchecked") // It intercepts every message, whatever its class.
    ChargedActor(Function<Recipient<T>, Receive<T>> behavior) {
      super((Class<T>) Object.class);
      Receive<T> first = behavior.apply(this);
      actor = Adapter.spawnAnonymous(system, Behaviors.intercept(() -> this, first));
      actors.add(actor);
    }

    @Override
    public void tell(T message) {
      later(() -> deliver(message));
    }

    @Override
    public Behavior<T> aroundReceive(
        TypedActorContext<T> context, T message, ReceiveTarget<T> target) {
      time.beginStep(time.now());
      alive = false;
      try {
        Behavior<T> next = target.apply(context, message);
        alive = Behavior.isAlive(next);
        return next;
      } finally {
        time.endStep();
        handled.release();
      }
    }

    /** The step passes to the dispatcher's thread, and back. */
    private void deliver(T message) {
      if (!alive) {
        return;
      }
      time.endStep();
      actor.tell(message);
      try {
        failed |= !handled.tryAcquire(HANDLING_PATIENCE.toSeconds(), TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      time.beginStep(time.now());
    }
  }
}
