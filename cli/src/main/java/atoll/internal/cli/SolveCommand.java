package atoll.internal.cli;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.service.client.ServiceClient;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll solve}: checks everything, searches, and delivers the tour. */
@Command(
    name = "solve",
    description = {
      "Find a short tour.",
      "It stops at the first of --time, --epochs, --work, --target and --stall or, with none, by the algorithm's own rule. Ctrl-C stops it and keeps the best tour."
    },
    footer = {
      "%nExamples:",
      "  atoll solve uniform:10000 --time 5s --out tour.svg",
      "  atoll solve shops.csv --start Depot --open --out route.csv",
      "  atoll solve big.tsp --time 1h --listen 10.0.0.1:7355 --key cluster.key"
    })
final class SolveCommand implements Callable<Integer> {
  /** Writing that would take longer than this comes out of the time for searching. */
  private static final long SPARE_NANOS = 300_000_000;

  private final Invocation invocation;
  private final Console console;

  @Mixin private SettingsOptions settingsOptions = new SettingsOptions();
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = "--initial-tour",
      paramLabel = "FILE",
      description = "Start from a known tour. May repeat, or hold several, which are recombined.")
  private List<Path> initialTours = new ArrayList<>();

  @Mixin private OutputOptions outputOptions = new OutputOptions();
  @Mixin private BoundOptions boundOptions = new BoundOptions();
  @Mixin private HistoryOptions historyOptions = new HistoryOptions();
  @Mixin private CheckpointOptions checkpointOptions = new CheckpointOptions();
  @Mixin private ClusterOptions cluster = new ClusterOptions();
  @Mixin private ServerOptions server = new ServerOptions();

  /** Set once the problem has been read; workers come and go on other threads. */
  private volatile @Nullable Pages openPages;

  SolveCommand(Invocation invocation) {
    this.invocation = invocation;
    console = invocation.console();
  }

  @Override
  public Integer call() throws InterruptedException {
    console.quiet(outputOptions.quiet);
    SolverSettings settings = historyOptions.applyTo(settingsOptions.read());
    Checkpointing checkpointing = checkpointOptions.read();
    BoundGoal goal = boundOptions.read();
    Outputs outputs = planFiles(checkpointing);
    if (checkpointing == null || !checkpointing.resume()) {
      warnOfIdleParameters(settings);
    }
    // First, so that Pekko boots while the problem is read.
    try (SolveSite site = site(settings, checkpointing)) {
      Problem problem = load(site);
      outputs.requireFit(problem);

      List<int[]> initial = new ArrayList<>();
      for (Path file : new LinkedHashSet<>(initialTours)) {
        initial.addAll(
            CheckCommand.readTours(file, Integer.MAX_VALUE, problemOptions, problem, invocation));
      }
      long writing =
          problem.size()
              * (outputs.nanosPerPlace()
                  + (outputOptions.report == null ? 0 : Pages.NANOS_PER_PLACE));
      return solve(
          site,
          new RunSpec(
              problem,
              settings.leavingTime(Duration.ofNanos(Math.max(0, writing - SPARE_NANOS))),
              initial,
              checkpointing,
              invocation.startNanos(),
              goal),
          outputs);
    }
  }

  private SolveSite site(SolverSettings settings, @Nullable Checkpointing checkpointing) {
    ServiceClient client = server.client(cluster.insecure());
    if (client == null) {
      if (settings.simulation() != null && cluster.listening()) {
        throw new InputException(
            "a simulated run takes no real workers; leave out --listen or --simulate");
      }
      return new SolveSite.OwnSite(
          invocation,
          problemOptions,
          cluster.open(this::tell),
          cluster.listening() || !invocation.exits());
    }
    cluster.requireUnused();
    if (checkpointing != null) {
      throw new InputException(
          "a service keeps its own checkpoints; leave out --checkpoint or --server");
    }
    if (settings.parameters().recorded()) {
      throw new InputException(
          "a service does not record epochs; leave out --history and --migrations, or --server");
    }
    return new SolveSite.ServerSite(invocation, problemOptions, settingsOptions.spelled(), client);
  }

  private void tell(String notice) {
    console.notice(notice);
    Pages pages = openPages;
    if (pages != null) {
      pages.listener().notice(notice);
    }
  }

  private Problem load(SolveSite site) {
    try {
      return site.load();
    } catch (InputException e) {
      Pages.reportIfNoTour(e, outputOptions, console);
      throw e;
    }
  }

  private Outputs planFiles(@Nullable Checkpointing checkpointing) {
    FilePlan plan = new FilePlan();
    plan.reads("the problem", problemOptions.file());
    plan.reads("the settings", settingsOptions.file());
    plan.reads("the key", cluster.key());
    server.plan(plan);
    Outputs outputs = new Outputs(invocation, outputOptions, plan);
    // Only a tour at least as short may replace the initial one.
    initialTours.forEach(file -> plan.reads("the initial tour", file));
    plan.writes("--trace", outputOptions.trace);
    plan.writes("--certificate", boundOptions.certificate);
    historyOptions.plan(plan);
    plan.writes("--report", outputOptions.report);
    plan.writes(FilePlan.CHECKPOINT, checkpointing == null ? null : checkpointing.file());
    return outputs;
  }

  private int solve(SolveSite site, RunSpec spec, Outputs outputs) throws InterruptedException {
    boolean paged =
        outputOptions.report != null
            || outputOptions.watch != null
            || outputOptions.metrics != null;
    TraceFile trace =
        outputOptions.trace == null
            ? null
            : new TraceFile(outputOptions.trace, spec.settings().simulation() != null, console);
    try (Pages pages = paged ? new Pages(spec, outputOptions, console) : null) {
      List<RunListener> listeners = new ArrayList<>();
      EpochTables tables = historyOptions.tables(spec, console);
      listeners.add(tables);
      if (trace != null) {
        listeners.add(trace);
      }
      if (pages != null) {
        listeners.add(pages.listener());
        openPages = pages;
      }

      listeners.add(new ProgressLines(console));
      RunResult result = search(site, spec, listeners, pages);
      Path certificateFile = boundOptions.certificate;
      IoConsumer<OutputStream> proof = result.certificate();
      if (certificateFile != null && proof == null && Double.isFinite(result.length())) {
        console.warning(ProvenBound.unwritten(certificateFile));
      }
      DoubleSupplier clock =
          spec.settings().simulation() == null ? invocation::seconds : result.status()::seconds;
      SolveOutcome outcome = SolveOutcome.of(spec.problem(), result, clock, console.warnings());
      outputs.writeFiles(outcome);
      outputs.attempt(tables::finish);
      if (certificateFile != null && proof != null) {
        outputs.writeOther(certificateFile, proof);
      }
      if (trace != null) {
        outputs.attempt(() -> trace.finish(clock.getAsDouble(), result.length()));
      }
      if (pages != null) {
        outputs.attempt(() -> pages.finish(outcome, outputs));
      }
      outputs.print(outcome);
      if (result.stop() == StopReason.FAILED) {
        console.error("the search failed: " + result.failure());
        return Failures.FAILED;
      }
      return outputs.failed() ? Failures.FAILED : 0;
    }
  }

  /** The pages get the end of a run that gives no answer, too. */
  private RunResult search(
      SolveSite site, RunSpec spec, List<RunListener> listeners, @Nullable Pages pages)
      throws InterruptedException {
    try {
      invocation.signals().hold();
      Solve solve = site.start(spec, listeners);
      invocation.signals().whenRaised(solve::cancel);
      RunResult result = solve.await();
      console.eraseLive();
      if (pages != null && !Double.isFinite(result.length())) {
        pages.refuse(result);
      }
      return result;
    } catch (RuntimeException | Error e) {
      if (pages != null) {
        pages.fail(e);
      }
      throw e;
    }
  }

  private void warnOfIdleParameters(SolverSettings settings) {
    Set<String> idle = new TreeSet<>(settings.parameters().values().keySet());
    for (Parameter<?> parameter : settings.algorithm().parameters()) {
      idle.remove(parameter.key());
    }
    idle.removeIf(key -> MigrationSettings.owns(key, settings.parameters()));
    if (!idle.isEmpty()) {
      console.warning(settings.algorithm().name() + " does not use " + String.join(", ", idle));
    }
  }
}
