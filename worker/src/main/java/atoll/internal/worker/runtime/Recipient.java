package atoll.internal.worker.runtime;

/** The address of an actor, which Pekko may not have started yet. */
@FunctionalInterface
public interface Recipient<T> {
  /** Safe on any thread; never blocks. */
  void tell(T message);
}
