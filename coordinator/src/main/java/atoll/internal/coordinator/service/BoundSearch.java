package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.BoundedResult;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.bound.LowerBound;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.certificate.Certificate;
import atoll.internal.prover.tree.ProofObserver;
import atoll.internal.prover.tree.Prover;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.DaemonThreads;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound, raised beside a search and cut short by the same time limit. It is offered the
 * run's tours, which a proof needs, and says when the best has met the bound.
 */
final class BoundSearch implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a cancelled ascent has to hand over the best bound that it has proved. */
  private static final long HANDOVER_MILLIS = 300;

  private static final long PATIENCE_MILLIS = 500;

  /** Up to so many places the first cuts are done before the Held-Karp ascent would be. */
  private static final int MOST_WITHOUT_ASCENT = 3000;

  private record Shortest(double length, Supplier<int[]> order) {}

  private final RunSpec spec;
  private final BoundGoal goal;
  private final BooleanSupplier cancelled;
  private final RunListener listener;
  private final FutureTask<Void> task;
  private final DaemonThreads threads = new DaemonThreads("atoll-bound");
  private final CompletableFuture<Void> met = new CompletableFuture<>();
  private volatile boolean closed;
  private volatile @Nullable Shortest shortest;
  private volatile double proven = Double.NEGATIVE_INFINITY;
  private volatile @Nullable Certificate certificate;

  BoundSearch(RunSpec spec, BoundGoal goal, BooleanSupplier cancelled, RunListener listener) {
    this.spec = spec;
    this.goal = goal;
    this.cancelled = cancelled;
    this.listener = listener;
    task = new FutureTask<>(this::raise, null);
    threads.newThread(task).start();
  }

  /**
   * Has an action run once the goal is met; never in a simulation, whose clock the bound does not
   * follow.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the action.
  void whenMet(Runnable action) {
    if (spec.settings().simulation() == null) {
      met.thenRun(action);
    }
  }

  synchronized void offer(double length, Supplier<int[]> order) {
    if (length < shortestLength()) {
      shortest = new Shortest(length, order);
      compare();
    }
  }

  /** Waits for the bound as long as the run's time allows, and warns if there is none. */
  BoundedResult await(RunResult ended) throws InterruptedException {
    if (ended.stop() == StopReason.OPTIMAL && !goal.certificate()) {
      return new BoundedResult(ended, ended.length(), null);
    }
    offer(ended.length(), ended::places);
    String failure = null;
    try {
      for (long waited = 0; !task.isDone() && !overdue(); waited += POLL_MILLIS) {
        if (waited == PATIENCE_MILLIS) {
          listener.boundPending(ended.length());
        }
        Thread.sleep(POLL_MILLIS);
      }
      task.get(HANDOVER_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() != null && !(e.getCause() instanceof CancellationException)) {
        failure = Causes.of(e.getCause());
      }
    } catch (TimeoutException late) {
      // What it has proved so far stands.
    }
    BoundedResult judged = judged(ended);
    if (judged.provenBound() == null) {
      listener.warning(
          "there is no lower bound: " + (failure == null ? "the run ended first" : failure));
    } else if (failure != null) {
      listener.warning("the proof broke off: " + failure);
    }
    return judged;
  }

  private BoundedResult judged(RunResult ended) {
    Certificate proof = certificate;
    double bound = ended.stop() == StopReason.OPTIMAL ? ended.length() : proven;
    Shortest best = shortest;
    RunResult result =
        best != null && best.length < ended.length()
            ? ended.withTour(best.order.get(), best.length)
            : ended;
    if (proof != null || result.length() <= bound) {
      result = result.stoppedBy(StopReason.OPTIMAL);
    } else if (goal.isMet(result.length(), bound)) {
      result = result.stoppedBy(StopReason.GAP);
    }
    return new BoundedResult(
        result, Double.isFinite(bound) ? bound : Double.NaN, proof == null ? null : proof::write);
  }

  @Override
  public void close() {
    closed = true;
    threads.join(Duration.ofMillis(HANDOVER_MILLIS));
  }

  private void raise() {
    Cancellation cancellation = this::overdue;
    cancellation.check();
    if (!goal.prove() || spec.problem().size() > MOST_WITHOUT_ASCENT) {
      proven = LowerBound.of(Reduction.of(spec.problem()), cancellation);
      compare();
    }
    if (goal.prove()) {
      while (shortest == null) {
        cancellation.check();
        cancellation.pause();
      }
      certificate = Prover.prove(spec.problem(), new ProofLink(), cancellation);
      met.complete(null);
    }
  }

  /** Passes tours between the search and the proof. */
  private final class ProofLink implements ProofObserver {
    private @Nullable Shortest listed;
    private int[] order = {};

    @Override
    public int[] bestOrder() {
      Shortest best = Objects.requireNonNull(shortest);
      if (!best.equals(listed)) {
        listed = best;
        order = best.order.get();
      }
      return order;
    }

    @Override
    public void found(int[] shorter) {
      offer(spec.problem().length(shorter), () -> shorter);
    }

    @Override
    public void proved(double bound, int open) {
      proven = Math.max(proven, bound);
      listener.boundRaised(proven, shortestLength(), open);
      compare();
    }
  }

  private double shortestLength() {
    Shortest best = shortest;
    return best == null ? Double.POSITIVE_INFINITY : best.length;
  }

  private void compare() {
    if (goal.isMet(shortestLength(), proven)) {
      met.complete(null);
    }
  }

  /** A certificate is finished even when the bound has met the tour. */
  private boolean overdue() {
    Duration limit = spec.settings().stop().time();
    return closed
        || cancelled.getAsBoolean()
        || (met.isDone() && !(goal.certificate() && shortestLength() <= proven))
        || (limit != null
            && spec.settings().simulation() == null
            && System.nanoTime() - spec.startNanos() >= TimeUnit.NANOSECONDS.convert(limit));
  }
}
