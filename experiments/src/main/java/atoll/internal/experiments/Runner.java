package atoll.internal.experiments;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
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

/** Does the runs that a folder lacks, each on cores of its own. */
public final class Runner {
  /** As many runs side by side as there are cores for. */
  public static final int AUTO_JOBS = Integer.MAX_VALUE;

  /** The table is rewritten after every run up to this many. */
  private static final int FEW_ROWS = 50;

  /** A longer one may take one part in so many of the time. */
  private static final int TABLE_SHARE = 100;

  /**
   * For each so many cores, one more run is prepared ahead, so that a large cluster never waits.
   */
  private static final int CORES_PER_RUN_AHEAD = 8;

  private final Experiment experiment;
  private final ResultFolder folder;
  private final Consumer<String> progress;
  private final Attempts attempts;
  private final Map<Trial, TrialResult> done = new HashMap<>();
  private final List<Trial> pending;

  public Runner(
      Experiment experiment,
      ResultFolder folder,
      boolean retryFailed,
      Consumer<String> progress,
      Consumer<String> warnings) {
    this.experiment = experiment;
    this.folder = folder;
    this.progress = progress;
    attempts = new Attempts(experiment, progress, warnings);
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

  /** Those that were still to do when this runner was made, in the order given. */
  List<Trial> pendingAmong(List<Trial> trials) {
    Set<Trial> open = new HashSet<>(pending);
    return trials.stream().filter(open::contains).toList();
  }

  synchronized TrialResult result(Trial trial) {
    return Objects.requireNonNull(done.get(trial));
  }

  synchronized Results results() {
    return new Results(experiment, done.values());
  }

  /** When the signal comes, the runs under way are dropped and no other starts. */
  public void cancelOn(CompletionStage<?> signal) {
    signal.thenRun(attempts::cancel);
  }

  /** Does every pending run, up to so many at a time. */
  public void runAll(RunService service, boolean cluster, int jobs) throws IOException {
    prepare(service, cluster, jobs).run(pending);
  }

  /** Waits for the service and warms it up, for any of the pending runs. */
  TrialSeries prepare(RunService service, boolean cluster, int jobs) throws IOException {
    TrialSeries series = new TrialSeries(service, jobs);
    int earlier = experiment.runs() - pending.size();
    progress.accept(
        experiment.shape()
            + (earlier > 0 ? ", " + earlier + " already done" : "")
            + (jobs == 1 && experiment.tuning() == null ? remaining(series.left, 1) : ""));
    awaitService(service, cluster).ifPresent(series.islands::requireSame);
    if (jobs > 1
        && !own().isEmpty()
        && own().stream().allMatch(trial -> fitting(service, experiment.settings(trial)) == 1)) {
      progress.accept(
          "there are cores for only one run at a time; fewer islands or threads would let runs go side by side");
    }
    folder.addEnvironment(Environment.here(cluster));
    warmUp(service, jobs);
    return series;
  }

  /** Runs on a service that is ready for them. */
  final class TrialSeries {
    private final TimeLeft left = new TimeLeft(experiment, pending);
    private final IslandCounts islands = new IslandCounts(experiment, results().all());
    private final RunService service;
    private final int jobs;
    private int count = experiment.runs() - pending.size();
    private long tableDue = System.nanoTime();

    private TrialSeries(RunService service, int jobs) {
      this.service = service;
      this.jobs = jobs;
      done.values().forEach(result -> left.learn(result.trial(), result.outcome().seconds()));
    }

    /** Does these runs, begun in this order, and stores them. False if that was cut short. */
    boolean run(List<Trial> trials) throws IOException {
      int before = count;
      int ahead = 1 + (threads(service, true) + threads(service, false)) / CORES_PER_RUN_AHEAD;
      SideBySide sideBySide = new SideBySide(jobs, ahead);
      sideBySide.runAll(
          trials,
          (trial, seat) -> {
            long start = System.nanoTime();
            TrialResult result =
                attempts.attempt(
                    service,
                    trial,
                    islands.settings(trial),
                    seat,
                    KeptFiles.of(experiment.kept(), folder, trial));
            if (result != null) {
              // A simulated run's own seconds are not those that it took.
              store(
                  result,
                  experiment.settings(trial).simulation() == null
                      ? result.outcome().seconds()
                      : (double) (System.nanoTime() - start) / 1e9);
            }
            return result != null;
          });
      return count - before == trials.size();
    }

    private void store(TrialResult result, double seconds) throws IOException {
      folder.add(result);
      islands.learn(result);
      synchronized (Runner.this) {
        done.put(result.trial(), result);
        count++;
        long now = System.nanoTime();
        if (count <= FEW_ROWS || now - tableDue >= 0) {
          writeTable();
          tableDue = now + TABLE_SHARE * (System.nanoTime() - now);
        }
        left.finished(result.trial(), seconds);
        if (experiment.tuning() != null) {
          // A race does few of its runs, and tells of its own steps.
          return;
        }
        progress.accept(
            "["
                + count
                + "/"
                + experiment.runs()
                + "] "
                + describe(result)
                + remaining(left, 1 + result.outcome().beside()));
      }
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
    TrialResult probe =
        attempts.attempt(
            service,
            first,
            until(first, new StopRules(null, 1L, null, null)),
            new SideBySide(1).new Seat());
    if (cluster && probe != null && probe.failed() && probe.outcome().epochs() == 0) {
      throw new InputException(String.valueOf(probe.outcome().failure()));
    }
    if (!cluster) {
      return OptionalInt.of(0);
    }
    return probe == null || probe.outcome().islands() == 0
        ? OptionalInt.empty()
        : OptionalInt.of(threads(service, true));
  }

  private static int threads(RunService service, boolean remote) {
    return service.nodes().stream()
        .filter(node -> node.node().equals(NodeStatus.LOCAL) != remote)
        .mapToInt(NodeUse::threads)
        .sum();
  }

  private boolean answeredExactly(Trial trial) {
    SolverSettings settings = experiment.settings(trial);
    Problem problem = experiment.instances().get(trial.instance()).problem();
    return problem.size() <= settings.algorithm().exactUpTo(problem, settings.parameters());
  }

  /** Runs each algorithm for a while, unrecorded, so that its code gets compiled on every node. */
  private void warmUp(RunService service, int jobs) throws IOException {
    Set<String> warm = new HashSet<>();
    for (Trial trial : experiment.warmUp().isZero() ? List.<Trial>of() : own()) {
      String algorithm = experiment.settings(trial).algorithm().name();
      if (!attempts.cancelled() && warm.add(algorithm)) {
        progress.accept("warming up " + algorithm);
        SolverSettings settings =
            until(trial, new StopRules(experiment.warmUp(), null, null, null));
        new SideBySide(jobs)
            .runAll(
                Collections.nCopies(Math.min(jobs, fitting(service, settings)), trial),
                (each, seat) -> attempts.attempt(service, each, settings, seat) != null);
      }
    }
  }

  /** How many such runs there are cores for at a time. */
  private static int fitting(RunService service, SolverSettings settings) {
    int remote = threads(service, true);
    int reach = settings.threads() + remote;
    int cores = remote + (settings.threads() == 0 ? 0 : threads(service, false));
    return Math.max(1, cores / Math.max(1, Math.min(reach, settings.islandsOn(reach))));
  }

  /** The pending runs that are Atoll's own. */
  private List<Trial> own() {
    return pending.stream().filter(trial -> experiment.program(trial) == null).toList();
  }

  /** An unrecorded run is never simulated: that would multiply its time by the cores. */
  private SolverSettings until(Trial trial, StopRules stop) {
    return experiment.settings(trial).withStop(stop).withSimulation(null);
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

  private static String remaining(TimeLeft left, int atATime) {
    double seconds = left.seconds() / atATime;
    return seconds > 0 ? "; about " + Words.duration(Math.ceil(seconds)) + " left" : "";
  }
}
