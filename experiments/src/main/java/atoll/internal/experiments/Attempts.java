package atoll.internal.experiments;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.service.LocalSolve;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.outside.Program;
import atoll.internal.experiments.outside.ProgramRun;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does single runs, Atoll's own or an outside solver's. Safe on many threads at once. */
final class Attempts {
  private final Set<Solve> underWay = ConcurrentHashMap.newKeySet();
  private final Experiment experiment;
  private final Consumer<String> progress;
  private final Consumer<String> warnings;
  private volatile boolean cancelled;

  Attempts(Experiment experiment, Consumer<String> progress, Consumer<String> warnings) {
    this.experiment = experiment;
    this.progress = progress;
    this.warnings = warnings;
  }

  /** The runs under way are dropped, and no other starts. */
  void cancel() {
    cancelled = true;
    underWay.forEach(Solve::cancel);
  }

  boolean cancelled() {
    return cancelled;
  }

  /** The run's result, which may be a failure; null if it was cut short from outside. */
  @Nullable TrialResult attempt(
      RunService service, Trial trial, SolverSettings settings, SideBySide.Seat seat) {
    return attempt(service, trial, settings, seat, KeptFiles.NONE);
  }

  @SuppressWarnings("try") // The cores are only held.
  @Nullable TrialResult attempt(
      RunService service,
      Trial trial,
      SolverSettings settings,
      SideBySide.Seat seat,
      KeptFiles kept) {
    Recorder recorder = new Recorder(trial, seat, progress, warnings);
    Program program = experiment.program(trial);
    if (program == null && settings.simulation() == null) {
      return search(service, trial, settings, recorder, kept);
    }
    // The scheduler knows of neither, so their cores are set apart for them.
    int cores =
        program == null || settings.given().contains("threads")
            ? Math.max(1, settings.threads())
            : 1;
    try (RunService.HeldCores unused = service.holdCoresHere(cores, this::cancelled)) {
      recorder.admitted(System.nanoTime());
      seat.begin();
      return program == null
          ? search(service, trial, settings, recorder, kept)
          : execute(program, trial, recorder);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  @SuppressWarnings("try") // The tables are only closed.
  private @Nullable TrialResult search(
      RunService service, Trial trial, SolverSettings settings, Recorder recorder, KeptFiles kept) {
    if (cancelled) {
      return null;
    }
    Problem problem = experiment.instances().get(trial.instance()).problem();
    long start = System.nanoTime();
    RunSpec spec = new RunSpec(problem, kept.applyTo(settings), List.of(), null, start);
    EpochTables tables = kept.tables(spec, warnings);
    try (Closeable unused = tables::finish) {
      RunResult run = await(LocalSolve.start(service, spec, List.of(recorder, tables)));
      kept.writeTour(problem, run);
      return run.stop() == StopReason.CANCELLED ? null : recorder.ended(run);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return cancelled
          ? null
          : recorder.crashed(
              e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString(),
              (double) (System.nanoTime() - start) / 1e9);
    }
  }

  private @Nullable TrialResult execute(Program program, Trial trial, Recorder recorder)
      throws InterruptedException {
    Experiment.Subject subject = experiment.instances().get(trial.instance());
    StopRules stop = experiment.settings(trial).stop();
    ProgramRun.ProgramTask task =
        new ProgramRun.ProgramTask(
            subject.problem(),
            subject.file(),
            trial.seed(),
            (double) Objects.requireNonNull(stop.time()).toNanos() / 1e9,
            Objects.requireNonNullElse(stop.target(), Double.NEGATIVE_INFINITY),
            subject.floor());
    try {
      ProgramRun.ProgramResult ending =
          cancelled ? null : ProgramRun.of(program, task, this::cancelled);
      return ending == null ? null : recorder.ended(ending);
    } catch (IOException e) {
      return recorder.crashed(String.valueOf(e.getMessage()), 0);
    }
  }

  private RunResult await(Solve run) throws InterruptedException {
    underWay.add(run);
    try {
      if (cancelled) {
        run.cancel();
      }
      return run.await();
    } finally {
      underWay.remove(run);
    }
  }
}
