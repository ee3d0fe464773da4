package atoll.internal.worker.cluster;

import atoll.internal.worker.stage.Threads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One actor system's time with a coordinator: what its node actor and the worker's own thread
 * share.
 */
final class Visit {
  /** Why a visit ended. */
  enum Outcome {
    /** The worker was told to stop, or has done its one run. */
    LEFT,
    /** The coordinator closed. */
    DISMISSED,
    /** The coordinator will never take this worker. */
    REFUSED,
    /** One side gave the other up. */
    LOST
  }

  /** The outcome, and the reason in the user's words. */
  record Parting(Outcome outcome, String reason) {}

  final WorkerSettings settings;
  final Consumer<String> notices;

  /** The names by which the coordinator may know itself; it answers to that one only. */
  final List<Endpoint> names;

  final Threads epochThreads = new Threads("atoll-epoch");
  final CompletableFuture<Parting> parting = new CompletableFuture<>();
  volatile boolean welcomed;

  Visit(WorkerSettings settings, List<Endpoint> names, Consumer<String> notices) {
    this.settings = settings;
    this.names = names;
    this.notices = notices;
  }

  /** How it ended, or null if it goes on after this long. */
  @Nullable Parting await(Duration time) throws InterruptedException {
    try {
      return parting.get(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return null;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
