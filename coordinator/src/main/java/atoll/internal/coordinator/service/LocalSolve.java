package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.BoundedResult;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.Listeners;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.worker.runtime.Causes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The one way to start a run, for {@code solve}, {@code compare}, the API and the service. It
 * raises the bound beside the search, once that has its cores. It also keeps the last improvement,
 * so that there is a result even if the run itself breaks down.
 */
public final class LocalSolve implements Solve {
  /** Long enough for a last checkpoint, and shorter than a scheduler waits before it kills. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private static final Duration POLL = Duration.ofSeconds(1);

  private final CompletableFuture<Run> run = new CompletableFuture<>();
  private final @Nullable BoundGoal goal;
  private final Listeners listeners;
  private volatile RunSpec spec;
  private volatile RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private volatile @Nullable Improvement best;
  private volatile @Nullable BoundSearch bound;
  private volatile @Nullable Long cancelledAt;

  private LocalSolve(RunSpec spec, @Nullable BoundGoal goal, List<RunListener> heard) {
    this.spec = spec;
    this.goal = goal;
    List<RunListener> all = new ArrayList<>(heard);
    all.add(0, new Follower());
    listeners = new Listeners(all);
  }

  /** Returns at once. Takes no goal where no bound is wanted. */
  public static LocalSolve start(
      RunService service, RunSpec spec, @Nullable BoundGoal goal, List<RunListener> listeners) {
    if (goal != null) {
      goal.requireFit(spec.problem());
    }
    LocalSolve solve = new LocalSolve(spec, goal, listeners);
    solve.run.complete(service.start(spec, solve.listeners));
    return solve;
  }

  @Override
  public void cancel() {
    if (cancelledAt == null) {
      cancelledAt = System.nanoTime();
    }
    run.join().cancel();
  }

  @Override
  public BoundedResult await() throws InterruptedException {
    try {
      RunResult ended = searched();
      BoundSearch raising = bound;
      return raising == null || !Double.isFinite(ended.length())
          ? BoundedResult.unbounded(ended)
          : raising.await(ended);
    } catch (InterruptedException e) {
      cancel();
      throw e;
    } finally {
      Optional.ofNullable(bound).ifPresent(BoundSearch::close);
    }
  }

  /** What cancelling it now would give, as far as is known; null before the first tour. */
  public @Nullable RunResult soFar() {
    return soFar(StopReason.CANCELLED, null);
  }

  private @Nullable RunResult soFar(StopReason stop, @Nullable String failure) {
    Improvement last = best;
    return last == null
        ? null
        : new RunResult(
            last.places().get(), last.length(), stop, spec.settings(), status, true, failure);
  }

  private RunResult searched() throws InterruptedException {
    try {
      while (true) {
        RunResult ended = run.join().await(POLL);
        Long since = cancelledAt;
        if (ended != null) {
          return ended;
        }
        if (since != null && System.nanoTime() - since > GRACE.toNanos()) {
          throw new IllegalStateException("the run did not stop when asked");
        }
      }
    } catch (RuntimeException e) {
      RunResult salvaged = soFar(StopReason.FAILED, Causes.of(e));
      if (salvaged == null) {
        throw e;
      }
      return salvaged;
    }
  }

  /** Hears the run before anybody else does. */
  private final class Follower implements RunListener {
    @Override
    public void admitted(long startNanos) {
      spec = spec.startingAt(startNanos);
    }

    @Override
    public void started(SolverSettings settings) {
      spec = spec.withSettings(settings);
      if (goal != null) {
        BoundSearch begun = new BoundSearch(spec, goal, () -> cancelledAt != null, listeners);
        begun.whenMet(() -> run.join().cancel());
        bound = begun;
      }
    }

    @Override
    public void improved(Improvement improvement) {
      best = improvement;
      BoundSearch raising = bound;
      if (raising != null) {
        raising.offer(improvement.length(), improvement.places());
      }
    }

    @Override
    public void status(RunStatus now) {
      status = now;
    }
  }
}
