package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.worker.runtime.Recipient;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * What the {@link WorkerRegistryActor} receives: the first five from the links and the gateway, the
 * rest from runs and their service.
 */
sealed interface RegistryMessage {
  /** A worker has introduced itself. */
  record WorkerJoined(WorkerHandle worker) implements RegistryMessage {}

  /**
   * A worker's link has stopped.
   *
   * @param how as in "was lost"
   */
  record WorkerLeft(WorkerHandle worker, String how) implements RegistryMessage {}

  /** A worker has built a run's instance. */
  record WorkerReady(WorkerHandle worker, int run) implements RegistryMessage {}

  /** A worker cannot take part in a run. */
  record WorkerUnfit(WorkerHandle worker, int run, String cause) implements RegistryMessage {}

  /** A connection did not prove that it holds the key. */
  record KeyRefused() implements RegistryMessage {}

  /**
   * A run joins the queue for the workers.
   *
   * @param replies hears how many are missing when its turn comes, and again once none is
   */
  record Reserve(int run, int leastWorkers, Recipient<Reservation> replies)
      implements RegistryMessage {}

  /** A run will wait no longer, and wants a last {@link Reservation} with what there is. */
  record StopWaiting(int run) implements RegistryMessage {}

  /**
   * Open a run on the workers, if it is its turn, and start its coordinator.
   *
   * @param problem from {@code ProblemCodec}
   */
  record BeginRun(
      int run,
      Plan plan,
      List<byte[]> problem,
      List<IslandHost> local,
      Recipient<CoordinatorMessage> coordinator)
      implements RegistryMessage {}

  /** A run leaves the queue. */
  record Release(int run) implements RegistryMessage {}

  /** Say goodbye to every worker, and complete {@code gone} once they have left. */
  record DismissAll(CompletableFuture<Boolean> gone) implements RegistryMessage {}

  /**
   * The reply to a run that waits. It may {@code start}, on so many remote {@code threads}, once no
   * worker is {@code missing} or it has stopped waiting.
   */
  record Reservation(int missing, int needed, int threads, boolean start) {}
}
