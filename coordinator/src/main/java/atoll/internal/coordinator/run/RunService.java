package atoll.internal.coordinator.run;

import atoll.internal.engine.support.Cancellation;
import java.util.List;

/**
 * Owns the actor system and the threads that runs use. Closing it cancels its runs and leaves no
 * thread behind.
 */
public interface RunService extends AutoCloseable {
  /** Closing it gives the cores back. */
  interface HeldCores extends AutoCloseable {
    @Override
    void close();
  }

  /**
   * Starts a run and returns at once. It waits for its cores, as the service's {@link Sharing}
   * says, in the order of asking.
   */
  Run start(RunSpec spec, RunListener listener);

  /** Waits until workers can join a listening service, and gives its address. */
  default String address() {
    throw new IllegalStateException("this service takes no workers");
  }

  /**
   * Keeps cores of this process from the runs, for other work such as an outside program. It waits
   * its turn in their queue, unless it is cancelled.
   */
  default HeldCores holdCoresHere(int cores, Cancellation cancellation)
      throws InterruptedException {
    return () -> {};
  }

  /** The processes whose cores the runs share, and what is in use of each. */
  default List<NodeUse> nodes() {
    return List.of();
  }

  /** Whether a fatal error, such as a lack of memory, may have left it unfit for more runs. */
  default boolean broken() {
    return false;
  }

  @Override
  void close();
}
