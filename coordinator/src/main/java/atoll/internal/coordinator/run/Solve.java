package atoll.internal.coordinator.run;

/** A run under way, in this process, or on a service. */
public interface Solve {
  /** Ends it early, with the best tour and bound so far. Safe on any thread, at any time. */
  void cancel();

  /**
   * Waits for the end, for one thread and once. Once there is a tour, a failure is part of the
   * result.
   *
   * @throws atoll.internal.engine.support.InputException if the run was refused
   */
  RunResult await() throws InterruptedException;
}
