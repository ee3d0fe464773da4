package atoll.internal.worker.runtime;

import java.util.function.Function;
import org.apache.pekko.actor.typed.javadsl.Receive;

/** Starts actors. */
public interface ActorSpawner {
  /**
   * Starts an actor, whose first behaviour is made from its own address. That must not use the
   * actor's context, as it may run before there is one.
   */
  <T> Recipient<T> spawn(String name, Function<Recipient<T>, Receive<T>> behavior);

  /** Gives an actor a message once this long has passed, and never before. */
  <T> void tellAfter(long nanos, Recipient<T> actor, T message);

  /** Notes that a message may have been lost. It allocates nothing. */
  void noteFatalError();
}
