package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.control.Plan;
import atoll.internal.coordinator.control.Signal;
import atoll.internal.coordinator.control.Site;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import java.util.List;
import java.util.function.Consumer;

/** The other processes that a host's runs may use. */
public interface Workers {
  /** A local host has none. */
  Workers NONE = new Workers() {};

  /** Whether workers can join at all. */
  default boolean listening() {
    return false;
  }

  /**
   * Waits until the calling thread's run has the workers to itself and enough of them, or is
   * cancelled.
   *
   * @param least the workers that the run needs, whatever the host's own minimum
   * @return their threads in all
   */
  default int await(int least, Cancellation cancellation, Consumer<String> notices)
      throws InterruptedException {
    return 0;
  }

  /**
   * Opens the run on every worker, present and future, and signals its start on them and the local
   * sites.
   */
  default void start(Problem problem, Plan plan, List<Site> local, Consumer<Signal> coordinator) {
    coordinator.accept(new Signal.Start(local));
  }

  /** Ends the calling thread's turn, if it has one. */
  default void release() {}

  /** Tells the workers that the host is closing. */
  default void dismiss() {}
}
