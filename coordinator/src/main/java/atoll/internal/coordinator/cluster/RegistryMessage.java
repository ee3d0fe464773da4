package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.scheduler.WorkerHandle;
import java.util.concurrent.CompletableFuture;

/**
 * What the {@link WorkerRegistryActor} receives: the last from the service, and the rest from the
 * links and the gateway.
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

  /** Say goodbye to every worker, and complete {@code gone} once they have left. */
  record DismissAll(CompletableFuture<Boolean> gone) implements RegistryMessage {}
}
