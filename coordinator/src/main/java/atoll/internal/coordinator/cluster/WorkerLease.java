package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run's use of the workers. Runs have them in turn, in the order of asking. */
public interface WorkerLease extends AutoCloseable {
  /**
   * What a run waits with.
   *
   * @param least the workers that it needs, whatever the service's own minimum
   * @param time its limit, if it has one
   */
  record Wait(
      int least,
      @Nullable Duration time,
      Cancellation cancellation,
      Consumer<String> notices,
      Consumer<String> warnings) {}

  /**
   * Waits until the run has the workers to itself and enough of them, or has waited long enough, or
   * is cancelled. Returns their threads in all.
   */
  default int await(Wait wait) throws InterruptedException {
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
