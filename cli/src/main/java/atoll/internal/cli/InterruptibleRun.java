package atoll.internal.cli;

import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.service.BoundSearch;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One run, passed on to its listeners and ended by a signal. It keeps the last improvement, so that
 * there is a result even if the run itself breaks down.
 */
final class InterruptibleRun implements RunListener {
  /** Long enough for a last checkpoint, and shorter than a scheduler waits before it kills. */
  private static final long GRACE_SECONDS = 20;

  private final RunSpec spec;
  private final List<RunListener> listeners;
  private volatile SolverSettings settings;
  private volatile RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private volatile @Nullable Improvement best;

  InterruptibleRun(RunSpec spec, List<RunListener> listeners) {
    this.spec = spec;
    this.listeners = listeners;
    settings = spec.settings();
  }

  /** Runs to the end, or until the tour meets the bound, if one is sought. */
  RunResult run(RunService service, Signals signals, @Nullable BoundSearch bound)
      throws InterruptedException {
    signals.hold();
    Run run = service.start(spec, this);
    if (bound != null) {
      bound.whenMet(run::cancel);
    }
    CompletableFuture<RunResult> ended = Background.start("atoll-await", run::await);
    try {
      CompletableFuture.anyOf(ended, signals.raised()).get();
      if (!ended.isDone()) {
        run.cancel();
      }
      return ended.get(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      return salvage(new IllegalStateException("the run did not stop when asked", e));
    } catch (ExecutionException e) {
      return salvage(e.getCause() == null ? e : e.getCause());
    }
  }

  private RunResult salvage(Throwable failure) {
    Improvement last = best;
    if (last != null) {
      return new RunResult(
          last.places().get(),
          last.length(),
          StopReason.FAILED,
          settings,
          status,
          true,
          Failures.describe(failure));
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  @Override
  public void started(SolverSettings applied) {
    settings = applied;
    listeners.forEach(listener -> listener.started(applied));
  }

  @Override
  public void resumed(RunHistory history) {
    listeners.forEach(listener -> listener.resumed(history));
  }

  @Override
  public void improved(Improvement improvement) {
    best = improvement;
    for (RunListener listener : listeners) {
      listener.improved(improvement);
    }
  }

  @Override
  public void status(RunStatus now) {
    status = now;
    listeners.forEach(listener -> listener.status(now));
  }

  @Override
  public void epoch(EpochRow row) {
    listeners.forEach(listener -> listener.epoch(row));
  }

  @Override
  public void notice(String message) {
    listeners.forEach(listener -> listener.notice(message));
  }

  @Override
  public void warning(String message) {
    listeners.forEach(listener -> listener.warning(message));
  }
}
