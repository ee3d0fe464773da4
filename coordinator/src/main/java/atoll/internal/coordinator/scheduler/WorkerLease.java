package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.Recipient;
import java.util.List;

/** One run's cores, from its wait for them to its end. */
public interface WorkerLease extends AutoCloseable {
  /**
   * What a run waits with.
   *
   * @param startNanos from which its time limit counts
   * @param cancellation the user's, and not the time limit
   * @param listener hears of the wait, on the waiting thread
   */
  record Wait(
      SolverSettings settings,
      long bytesPerIsland,
      long startNanos,
      Cancellation cancellation,
      RunListener listener) {}

  /**
   * What a run starts with.
   *
   * @param islands as it asked, or else as many as suit the cores within its reach
   * @param here its cores in this process
   * @param cores those on all nodes; none if it gave up waiting
   * @param queuedNanos how much of the wait does not count against its time
   */
  record Grant(int islands, int here, int cores, long queuedNanos) {
    /** Of cores that nobody else wants. */
    public static Grant atOnce(SolverSettings settings, int cores) {
      return new Grant(settings.islandsOn(cores), settings.threads(), cores, 0);
    }
  }

  /** Waits until the run has its cores, or has waited long enough for workers, or is cancelled. */
  default Grant await(Wait wait) throws InterruptedException {
    return Grant.atOnce(wait.settings(), wait.settings().threads());
  }

  /** Opens the run on its workers, present and future, and starts its coordinator. */
  default void start(
      Problem problem, Plan plan, ResizableHost local, Recipient<CoordinatorMessage> coordinator) {
    coordinator.tell(new CoordinatorMessage.Start(List.of(local)));
  }

  /** Gives the cores back, or leaves the queue. */
  @Override
  default void close() {}
}
