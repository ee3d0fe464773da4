package atoll.internal.coordinator.control;

import atoll.internal.worker.stage.Receiver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The actor of one run. Its state, a {@link Coordinator}, may have started work before it. */
public final class CoordinatorActor {
  private CoordinatorActor() {}

  public static Behavior<Signal> create(Receiver<Signal> coordinator) {
    return Behaviors.receiveMessage(
        signal -> coordinator.receive(signal) ? Behaviors.same() : Behaviors.stopped());
  }
}
