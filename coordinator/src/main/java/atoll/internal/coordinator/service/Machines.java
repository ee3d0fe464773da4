package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.runtime.ActorSpawner;
import org.jspecify.annotations.Nullable;

/**
 * What a search runs on: this process and its workers, or a simulated cluster. It is closed when
 * the search ends.
 */
interface Machines extends AutoCloseable {
  /** The run as it is on these machines, whose clock its start is on. */
  RunSpec spec();

  long nanoTime();

  WorkerLease workers();

  /** Takes the time that the run has spent in the queue, by which its start moves. */
  default void postpone(long nanos) {}

  /** Starts this process's actors. */
  ActorSpawner actors();

  /** This process's threads for epochs; asked for once. */
  EpochPool pool();

  /**
   * Lets the search go on for a while, on the run's own thread, and relays its news. Returns its
   * ending once it has one.
   */
  @Nullable Ending proceed(ListenerQueue events) throws InterruptedException;

  /** Whether messages may have been lost, so that the search might never end by itself. */
  boolean failed();

  @Override
  default void close() {
    workers().close();
  }
}
