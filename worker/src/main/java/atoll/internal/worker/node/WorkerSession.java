package atoll.internal.worker.node;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One actor system's time with a coordinator: what the {@link WorkerActor} tells the worker's own
 * thread.
 */
final class WorkerSession {
  /** Why a session ended. */
  enum Cause {
    /** The worker was told to stop, or has done its one run. */
    LEFT,
    /** The coordinator closed. */
    DISMISSED,
    /** The coordinator will never take this worker. */
    REFUSED,
    /** One side gave the other up. */
    LOST
  }

  /** The cause, and the reason in the user's words. */
  record SessionEnd(Cause cause, String reason) {}

  private final CompletableFuture<SessionEnd> end = new CompletableFuture<>();
  private volatile boolean welcomed;

  void noteWelcome() {
    welcomed = true;
  }

  boolean welcomed() {
    return welcomed;
  }

  /** Only the first end counts. */
  void end(Cause cause, String reason) {
    end.complete(new SessionEnd(cause, reason));
  }

  boolean ended() {
    return end.isDone();
  }

  /** How it ended, or null if it goes on after this long. */
  @Nullable SessionEnd await(Duration time) throws InterruptedException {
    try {
      return end.get(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return null;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
