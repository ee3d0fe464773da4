package atoll.internal.worker.runtime;

import java.util.function.Function;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Starts actors. */
public interface ActorSpawner {
  /**
   * Starts an actor, whose first behaviour is made from its own address. That must not use the
   * actor's context, as it may run before there is one.
   */
  <T> Recipient<T> spawn(
      String name,
      Function<Recipient<T>, Receive<T>> behavior,
      ActorRuntime.@Nullable Timer<T> timer);

  /** Notes that a message may have been lost. It allocates nothing. */
  void noteFatalError();
}
