package atoll.internal.worker.island;

import atoll.internal.worker.stage.Receiver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The actor of one searcher. Its state, an {@link Island}, may have started work before it. */
final class IslandActor {
  private IslandActor() {}

  static Behavior<IslandMessage> create(Receiver<IslandMessage> island) {
    return Behaviors.receiveMessage(
        message -> island.receive(message) ? Behaviors.same() : Behaviors.stopped());
  }
}
