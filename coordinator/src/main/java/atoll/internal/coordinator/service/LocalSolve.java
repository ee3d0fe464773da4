package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.Listeners;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.worker.runtime.Failure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The one way to start a run, for {@code solve}, {@code compare}, the API and the service. It keeps
 * the last improvement, so that there is a result even if the run itself breaks down.
 */
public final class LocalSolve implements Solve {
  /** Long enough for a last checkpoint, and shorter than a scheduler waits before it kills. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private static final Duration POLL = Duration.ofSeconds(1);

  private final CompletableFuture<Run> run = new CompletableFuture<>();

  private final RunListener listeners;
  private volatile RunSpec spec;
  private volatile RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private volatile @Nullable Improvement best;
  private volatile @Nullable ProvenBound bound;
  private volatile @Nullable Long cancelledAt;

  private LocalSolve(RunSpec spec, List<RunListener> heard) {
    this.spec = spec;
    bound = spec.goal() == null ? null : ProvenBound.NONE;
    List<RunListener> all = new ArrayList<>(heard);
    all.add(0, new Follower());
    listeners = new Listeners(all);
  }

  /** Returns at once. */
  public static LocalSolve start(RunService service, RunSpec spec, List<RunListener> listeners) {
    BoundGoal goal = spec.goal();
    if (goal != null) {
      goal.requireFit(spec.problem());
    }
    LocalSolve solve = new LocalSolve(spec, listeners);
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
  public RunResult await() throws InterruptedException {
    try {
      return searched();
    } catch (InterruptedException e) {
      cancel();
      throw e;
    }
  }

  /** What cancelling it now would give, as far as is known; null before the first tour. */
  public @Nullable RunResult soFar() {
    return soFar(StopReason.CANCELLED, null);
  }

  private @Nullable RunResult soFar(StopReason stop, @Nullable Failure failure) {
    Improvement last = best;
    return last == null
        ? null
        : new RunResult(
            last.places().get(),
            last.length(),
            stop,
            spec.settings(),
            status,
            true,
            failure,
            bound);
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
      RunResult salvaged = soFar(StopReason.FAILED, Failure.of(e));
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
    }

    @Override
    public void improved(Improvement improvement) {
      best = improvement;
    }

    @Override
    public void boundRaised(double value, double length, int openSubproblems) {
      bound = new ProvenBound(value, openSubproblems);
    }

    @Override
    public void status(RunStatus now) {
      status = now;
    }
  }
}
