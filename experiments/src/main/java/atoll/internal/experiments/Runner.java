package atoll.internal.experiments;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.outside.Program;
import atoll.internal.experiments.outside.ProgramRun;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does the runs that a folder lacks, one at a time, so that no run takes cores from another. */
public final class Runner {
  /** The table is rewritten after every run up to this many, and then ever less often. */
  private static final int TABLE_ROWS = 200;

  private final Experiment experiment;
  private final ResultFolder folder;
  private final Consumer<String> progress;
  private final Consumer<String> warnings;
  private final Map<Trial, TrialResult> done = new HashMap<>();
  private final List<Trial> pending;
  private volatile boolean cancelled;
  private volatile @Nullable Run current;

  public Runner(
      Experiment experiment,
      ResultFolder folder,
      boolean retryFailed,
      Consumer<String> progress,
      Consumer<String> warnings) {
    this.experiment = experiment;
    this.folder = folder;
    this.progress = progress;
    this.warnings = warnings;
    List<Trial> schedule = experiment.schedule();
    schedule.forEach(trial -> folder.find(trial).ifPresent(result -> done.put(trial, result)));
    pending =
        schedule.stream()
            .filter(trial -> !done.containsKey(trial) || (retryFailed && done.get(trial).failed()))
            .toList();
  }

  public int pending() {
    return pending.size();
  }

  Results results() {
    return new Results(experiment, done.values());
  }

  /** When the signal comes, the run under way is dropped and no other starts. */
  public void cancelOn(CompletionStage<?> signal) {
    signal.thenRun(this::cancel);
  }

  private void cancel() {
    cancelled = true;
    Run run = current;
    if (run != null) {
      run.cancel();
    }
  }

  public void runAll(RunService service, boolean cluster) throws IOException {
    TimeLeft left = new TimeLeft(experiment, pending);
    done.values().forEach(result -> left.learn(result.trial(), result.outcome().seconds()));
    int count = experiment.runs() - pending.size();
    progress.accept(
        experiment.shape() + (count > 0 ? ", " + count + " already done" : "") + remaining(left));
    IslandCounts islands = new IslandCounts(experiment, results().all());
    awaitService(service, cluster).ifPresent(islands::requireSame);
    folder.addEnvironment(Environment.here(cluster));
    warmUp(service);
    for (Trial trial : pending) {
      long start = System.nanoTime();
      Program program = experiment.program(trial);
      TrialResult result =
          program == null
              ? attempt(service, trial, islands.settings(trial))
              : attempt(program, trial);
      if (result == null) {
        return;
      }
      folder.add(result);
      done.put(trial, result);
      islands.learn(result);
      count++;
      if (count % (1 + count / TABLE_ROWS) == 0) {
        writeTable();
      }
      left.finished(trial, secondsSince(start));
      progress.accept(
          "[" + count + "/" + experiment.runs() + "] " + describe(result) + remaining(left));
    }
  }

  void writeTable() throws IOException {
    AtomicFile.write(
        folder.path(ResultFolder.TABLE), out -> RunsTable.write(results(), folder, out));
  }

  /**
   * Runs one unrecorded epoch with no time limit, which outlasts the wait for workers. A cluster
   * that cannot start, as on a port that is taken, shows here and would otherwise fail every run.
   *
   * @return the threads of the workers, if that run shows them
   */
  private OptionalInt awaitService(RunService service, boolean cluster) {
    if (own().isEmpty()) {
      return OptionalInt.empty();
    }
    // A run that the exact method answers waits for no worker.
    Trial first = Collections.max(own(), Comparator.comparing(trial -> !answeredExactly(trial)));
    TrialResult probe = attempt(service, first, until(first, new StopRules(null, 1L, null, null)));
    if (cluster && probe != null && probe.failed() && probe.outcome().epochs() == 0) {
      throw new InputException(String.valueOf(probe.outcome().failure()));
    }
    if (!cluster) {
      return OptionalInt.of(0);
    }
    return probe == null || probe.outcome().islands() == 0
        ? OptionalInt.empty()
        : OptionalInt.of(probe.outcome().threads() - experiment.settings(first).threads());
  }

  private boolean answeredExactly(Trial trial) {
    SolverSettings settings = experiment.settings(trial);
    Problem problem = experiment.instances().get(trial.instance()).problem();
    return problem.size() <= settings.algorithm().exactUpTo(problem, settings.parameters());
  }

  /** Runs each algorithm for a while, unrecorded, so that its code gets compiled. */
  private void warmUp(RunService service) {
    Set<String> warm = new HashSet<>();
    for (Trial trial : experiment.warmUp().isZero() ? List.<Trial>of() : own()) {
      String algorithm = experiment.settings(trial).algorithm().name();
      if (!cancelled && warm.add(algorithm)) {
        progress.accept("warming up " + algorithm);
        attempt(service, trial, until(trial, new StopRules(experiment.warmUp(), null, null, null)));
      }
    }
  }

  /** The pending runs that are Atoll's own. */
  private List<Trial> own() {
    return pending.stream().filter(trial -> experiment.program(trial) == null).toList();
  }

  /** An unrecorded run is never simulated: that would multiply its time by the cores. */
  private SolverSettings until(Trial trial, StopRules stop) {
    return experiment.settings(trial).withStop(stop).withSimulation(null);
  }

  /** The run's result, which may be a failure; null if it was cut short from outside. */
  private @Nullable TrialResult attempt(RunService service, Trial trial, SolverSettings settings) {
    if (cancelled) {
      return null;
    }
    Recorder recorder = new Recorder(trial, progress, warnings);
    long start = System.nanoTime();
    try {
      RunResult run =
          await(
              service,
              new RunSpec(
                  experiment.instances().get(trial.instance()).problem(),
                  settings,
                  List.of(),
                  null,
                  start),
              recorder);
      return run.stop() == StopReason.CANCELLED ? null : recorder.ended(run);
    } catch (RuntimeException | OutOfMemoryError e) {
      return cancelled
          ? null
          : recorder.crashed(
              e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString(),
              secondsSince(start));
    }
  }

  /** An outside solver's result; null if it was cut short. */
  private @Nullable TrialResult attempt(Program program, Trial trial) {
    Experiment.Subject subject = experiment.instances().get(trial.instance());
    StopRules stop = experiment.settings(trial).stop();
    Recorder recorder = new Recorder(trial, progress, warnings);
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
          cancelled ? null : ProgramRun.of(program, task, () -> cancelled);
      return ending == null ? null : recorder.ended(ending);
    } catch (IOException e) {
      return recorder.crashed(String.valueOf(e.getMessage()), 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private RunResult await(RunService service, RunSpec spec, RunListener listener) {
    Run run = service.start(spec, listener);
    current = run;
    if (cancelled) {
      run.cancel();
    }
    return run.await();
  }

  private String describe(TrialResult result) {
    Trial trial = result.trial();
    String ending =
        result.failed()
            ? "FAILED: " + result.outcome().failure()
            : Words.number(result.length(), 8)
                + " in "
                + Words.duration(result.outcome().seconds())
                + (experiment.settings(trial).simulation() == null ? "" : ", simulated");
    return experiment.instanceName(trial.instance())
        + ", "
        + experiment.configurationName(trial.configuration())
        + ", seed "
        + trial.seed()
        + ": "
        + ending;
  }

  private static String remaining(TimeLeft left) {
    double seconds = left.seconds();
    return seconds > 0 ? "; about " + Words.duration(Math.ceil(seconds)) + " left" : "";
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
