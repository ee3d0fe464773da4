package atoll.internal.cli;

import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.bound.LowerBound;
import atoll.internal.engine.problem.Reduction;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A {@code --bound}, computed beside the search and cut short by the same time limit or signal. */
final class Bound implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a cancelled ascent has to hand over the best bound that it has proved. */
  private static final long HANDOVER_MILLIS = 300;

  private static final long PATIENCE_MILLIS = 500;

  private final Invocation invocation;
  private final long limitNanos;
  private final CompletableFuture<Double> bound;
  private volatile boolean closed;

  Bound(Invocation invocation, RunSpec spec) {
    this.invocation = invocation;
    Duration limit = spec.settings().stop().time();
    limitNanos =
        limit == null || spec.settings().simulation() != null ? Long.MAX_VALUE : limit.toNanos();
    bound =
        Background.start(
            "atoll-bound", () -> LowerBound.of(Reduction.of(spec.problem()), this::overdue));
  }

  /**
   * Waits for the bound as long as the run's time allows; NaN, with a warning, if there is none.
   */
  double await(RunResult result) throws InterruptedException {
    if (result.stop() == StopReason.OPTIMAL) {
      return result.length();
    }
    String reason = "the run ended first";
    try {
      for (long waited = 0; !bound.isDone() && !overdue(); waited += POLL_MILLIS) {
        if (waited == PATIENCE_MILLIS) {
          invocation
              .console()
              .notice("best " + Figures.length(result.length()) + "; finishing the lower bound");
        }
        Thread.sleep(POLL_MILLIS);
      }
      double proved = bound.get(HANDOVER_MILLIS, TimeUnit.MILLISECONDS);
      if (Double.isFinite(proved)) {
        return proved;
      }
    } catch (ExecutionException e) {
      if (e.getCause() != null && !(e.getCause() instanceof CancellationException)) {
        reason = Failures.describe(e.getCause());
      }
    } catch (TimeoutException | CancellationException late) {
      // Reported below.
    }
    invocation.console().warning("there is no lower bound: " + reason);
    return Double.NaN;
  }

  @Override
  public void close() {
    closed = true;
  }

  private boolean overdue() {
    return closed
        || invocation.signals().raised().isDone()
        || System.nanoTime() - invocation.startNanos() >= limitNanos;
  }
}
