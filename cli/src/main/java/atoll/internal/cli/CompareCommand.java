package atoll.internal.cli;

import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.ExperimentReader;
import atoll.internal.experiments.ExperimentReport;
import atoll.internal.experiments.Manifest;
import atoll.internal.experiments.ResultFolder;
import atoll.internal.experiments.Runner;
import atoll.internal.experiments.Tuner;
import atoll.internal.experiments.Words;
import atoll.internal.experiments.outside.Program;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code atoll compare}. */
@Command(
    name = "compare",
    description = "Run configurations on instances with many seeds, and report which is better.")
final class CompareCommand implements Callable<Integer> {
  private final Signals signals;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "EXPERIMENT",
      description = "An experiment file, as in configs/experiments.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. One with earlier results is continued.")
  private @Nullable Path out;

  @Option(
      names = "--dry-run",
      description = "Check the experiment, list its configurations and run nothing.")
  private boolean dryRun;

  @Option(names = "--retry-failed", description = "Run the failed runs again.")
  private boolean retryFailed;

  @Option(
      names = "--oversubscribe",
      description = "Allow more threads than this machine has cores.")
  private boolean oversubscribe;

  @Option(
      names = "--jobs",
      paramLabel = "N|auto",
      description =
          "Runs side by side, each on cores of its own; auto is as many as there are cores for. Default: 1.")
  private String jobs = "1";

  @Mixin private ClusterOptions cluster = new ClusterOptions();

  CompareCommand(Signals signals) {
    this.signals = signals;
  }

  @Override
  public Integer call() throws IOException {
    if (out == null && !dryRun) {
      throw new InputException("compare needs --out DIR, the folder for the results");
    }
    int atATime = jobs();
    Experiment experiment = ExperimentReader.read(file, Algorithms.all(), this::warn);
    experiment.configurations().forEach(this::checkThreads);
    experiment.configurations().forEach(this::checkProgram);
    if (dryRun) {
      PrintWriter list = spec.commandLine().getOut();
      list.println(experiment.shape());
      experiment
          .configurations()
          .forEach(configuration -> list.println("  " + Words.printable(configuration.name())));
      return 0;
    }
    if (experiment.tuning() != null) {
      return tune(experiment, atATime);
    }
    try (ResultFolder folder =
        ResultFolder.open(Objects.requireNonNull(out), Manifest.of(experiment))) {
      Runner runner = new Runner(experiment, folder, retryFailed, this::say, this::warn);
      if (runner.pending() == 0) {
        say("every run is already done");
        return report(runner, folder);
      }
      try (RunService service = cluster.open(sharing(experiment, atATime), this::say)) {
        signals.hold();
        runner.cancelOn(signals.raised());
        runner.runAll(service, cluster.listening(), atATime);
        return report(runner, folder);
      }
    }
  }

  private int tune(Experiment experiment, int atATime) throws IOException {
    Tuner tuner = new Tuner(experiment, Objects.requireNonNull(out), this::say, this::warn);
    try (RunService service = cluster.open(sharing(experiment, atATime), this::say)) {
      signals.hold();
      Tuner.RunConditions conditions =
          new Tuner.RunConditions(
              service, cluster.listening(), atATime, retryFailed, signals.raised());
      return tuner.run(conditions, spec.commandLine().getOut()) ? 0 : Failures.FAILED;
    }
  }

  private int jobs() {
    if (jobs.equalsIgnoreCase("auto")) {
      return Runner.AUTO_JOBS;
    }
    if (!jobs.matches("0*[1-9][0-9]{0,5}")) {
      throw new InputException(
          "--jobs takes a whole number from 1 to 999999, or auto, not '" + jobs + "'");
    }
    return Integer.parseInt(jobs);
  }

  /** With {@code --oversubscribe}, this machine counts as large enough for the runs asked for. */
  private Sharing sharing(Experiment experiment, int atATime) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (oversubscribe) {
      long threads =
          experiment.configurations().stream()
              .flatMap(each -> each.settings().stream())
              .mapToInt(SolverSettings::threads)
              .max()
              .orElse(0);
      cores =
          (int)
              Math.max(
                  cores, Math.min(1 << 20, threads * (atATime == Runner.AUTO_JOBS ? 1 : atATime)));
    }
    return atATime == 1 ? Sharing.IN_TURN : Sharing.sideBySide(cores);
  }

  /** A dry run only warns, so that an experiment can be checked before its programs are built. */
  private void checkProgram(Configuration configuration) {
    Program program = configuration.program();
    if (program != null && Program.find(program.command()).isEmpty()) {
      String message =
          file
              + ": "
              + Words.quoted(configuration.name())
              + " needs the program "
              + program.command()
              + ", which is not there or cannot be run";
      if (!dryRun) {
        throw new InputException(message);
      }
      warn(message);
    }
  }

  private void checkThreads(Configuration configuration) {
    int cores = Runtime.getRuntime().availableProcessors();
    for (SolverSettings settings : configuration.settings()) {
      String start =
          file + ": " + Words.quoted(configuration.name()) + " has threads = " + settings.threads();
      if (settings.threads() == 0 && !cluster.listening()) {
        throw new InputException(start + ", which only coordinates and needs --listen");
      }
      if (settings.threads() > cores && !oversubscribe) {
        throw new InputException(
            start
                + ", and this machine has "
                + Words.count(cores, "core")
                + "; lower it, or allow it with --oversubscribe");
      }
    }
  }

  /** Writes and prints what the runs so far show, and gives the exit code. */
  private int report(Runner runner, ResultFolder folder) throws IOException {
    return ExperimentReport.write(runner, folder, spec.commandLine().getOut(), this::say)
        ? 0
        : Failures.FAILED;
  }

  private void say(String message) {
    spec.commandLine().getErr().println(Words.printable(message));
  }

  private void warn(String message) {
    if (warned.add(message)) {
      say("warning: " + message);
    }
  }
}
