package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.bound.LowerBound;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.DaemonThreads;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A lower bound, computed beside a search and cut short by the same time limit. It listens to the
 * run, to say when the best tour has met the bound.
 */
public final class BoundSearch implements RunListener, AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a cancelled ascent has to hand over the best bound that it has proved. */
  private static final long HANDOVER_MILLIS = 300;

  private static final long PATIENCE_MILLIS = 500;

  private final RunSpec spec;
  private final BooleanSupplier cancelled;
  private final FutureTask<Double> bound;
  private final DaemonThreads threads = new DaemonThreads("atoll-bound");
  private final CompletableFuture<Void> met = new CompletableFuture<>();
  private volatile boolean closed;
  private volatile double shortest = Double.POSITIVE_INFINITY;
  private volatile double proven = Double.NEGATIVE_INFINITY;

  public BoundSearch(RunSpec spec, BooleanSupplier cancelled) {
    this.spec = spec;
    this.cancelled = cancelled;
    bound = new FutureTask<>(this::prove);
    threads.newThread(bound).start();
  }

  /**
   * Has an action run once the best tour is proven optimal; never in a simulation, whose clock the
   * bound does not follow.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the action.
  public void whenMet(Runnable action) {
    if (spec.settings().simulation() == null) {
      met.thenRun(action);
    }
  }

  @Override
  public void improved(Improvement improvement) {
    shortest = improvement.length();
    compare();
  }

  /**
   * Waits for the bound as long as the run's time allows; NaN, with a warning, if there is none.
   *
   * @param slow is called once, if that takes a while
   */
  public double await(RunResult result, Runnable slow, Consumer<String> warnings)
      throws InterruptedException {
    if (result.stop() == StopReason.OPTIMAL) {
      return result.length();
    }
    String reason = "the run ended first";
    try {
      for (long waited = 0; !bound.isDone() && !overdue(); waited += POLL_MILLIS) {
        if (waited == PATIENCE_MILLIS) {
          slow.run();
        }
        Thread.sleep(POLL_MILLIS);
      }
      double proved = bound.get(HANDOVER_MILLIS, TimeUnit.MILLISECONDS);
      if (Double.isFinite(proved)) {
        return proved;
      }
    } catch (ExecutionException e) {
      if (e.getCause() != null && !(e.getCause() instanceof CancellationException)) {
        reason = Causes.of(e.getCause());
      }
    } catch (TimeoutException late) {
      // Reported below.
    }
    warnings.accept("there is no lower bound: " + reason);
    return Double.NaN;
  }

  @Override
  public void close() {
    closed = true;
    threads.join(Duration.ofMillis(HANDOVER_MILLIS));
  }

  private double prove() {
    Cancellation cancellation = this::overdue;
    cancellation.check();
    proven = LowerBound.of(Reduction.of(spec.problem()), cancellation);
    compare();
    return proven;
  }

  private void compare() {
    if (shortest <= proven) {
      met.complete(null);
    }
  }

  private boolean overdue() {
    Duration limit = spec.settings().stop().time();
    return closed
        || cancelled.getAsBoolean()
        || (limit != null
            && spec.settings().simulation() == null
            && System.nanoTime() - spec.startNanos() >= TimeUnit.NANOSECONDS.convert(limit));
  }
}
