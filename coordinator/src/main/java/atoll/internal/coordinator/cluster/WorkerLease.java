package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.Recipient;
import java.util.List;
import java.util.function.Consumer;

/** One run's use of the workers. Runs have them in turn, in the order of asking. */
public interface WorkerLease extends AutoCloseable {
  /**
   * Waits until the run has the workers to itself and enough of them, or is cancelled.
   *
   * @param least the workers that the run needs, whatever the service's own minimum
   * @return their threads in all
   */
  default int await(int least, Cancellation cancellation, Consumer<String> notices)
      throws InterruptedException {
    return 0;
  }

  /**
   * Opens the run on every worker, present and future, and starts it on them and the local hosts.
   */
  default void start(
      Problem problem,
      Plan plan,
      List<IslandHost> local,
      Recipient<CoordinatorMessage> coordinator) {
    coordinator.tell(new CoordinatorMessage.Start(local));
  }

  /** Ends the run's turn, or its wait for one. */
  @Override
  default void close() {}
}
