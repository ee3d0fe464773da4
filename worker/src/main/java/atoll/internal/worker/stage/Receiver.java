package atoll.internal.worker.stage;

/** The state behind an actor. It gets one message at a time. */
@FunctionalInterface
public interface Receiver<T> {
  /** Handles a message and says whether it wants more. */
  boolean receive(T message);
}
