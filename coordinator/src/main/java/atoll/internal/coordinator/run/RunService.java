package atoll.internal.coordinator.run;

/**
 * Owns the actor system and the threads that runs use. Closing it cancels its runs and leaves no
 * thread behind.
 */
public interface RunService extends AutoCloseable {
  /**
   * Starts a run and returns at once. A local service takes several at a time, a listening one
   * takes them in turn.
   */
  Run start(RunSpec spec, RunListener listener);

  /** Waits until workers can join a listening service, and gives its address. */
  default String address() {
    throw new IllegalStateException("this service takes no workers");
  }

  @Override
  void close();
}
