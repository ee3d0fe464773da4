package atoll.internal.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Races an experiment's sample, tests the winner, and writes it as a solver file. The race and the
 * test are experiments like any other, each in a folder of its own.
 */
public final class Tuner {
  private static final String WINNER = "winner.conf";
  private static final String RACE = "race";

  /**
   * Where and how the runs are done.
   *
   * @param signal drops the runs under way, and starts no other
   */
  public record RunConditions(
      RunService service,
      boolean cluster,
      int jobs,
      boolean retryFailed,
      CompletionStage<?> signal) {}

  private final Experiment experiment;
  private final TuningPlan plan;
  private final Path out;
  private final Consumer<String> progress;
  private final Consumer<String> warnings;
  private Runner.@Nullable TrialSeries series;

  public Tuner(
      Experiment experiment, Path out, Consumer<String> progress, Consumer<String> warnings) {
    this.experiment = experiment;
    plan = Objects.requireNonNull(experiment.tuning());
    this.out = out;
    this.progress = progress;
    this.warnings = warnings;
    boolean another =
        Stream.of(ResultFolder.MANIFEST, ResultFolder.REPORT, WINNER, RACE + ".csv")
            .anyMatch(name -> Files.exists(out.resolve(name)));
    if (another && !Files.exists(out.resolve(RACE).resolve(ResultFolder.MANIFEST))) {
      throw new InputException(out + " holds results that are not of a tuning; use another --out");
    }
  }

  /**
   * Does what the folder lacks, and says whether the race and the test are done, with no failure in
   * the test.
   */
  public boolean run(RunConditions conditions, PrintWriter text) throws IOException {
    try (ResultFolder folder = ResultFolder.open(out.resolve(RACE), Manifest.of(experiment))) {
      Runner runner = runner(experiment, folder, conditions);
      Race race = new Race(experiment, plan.budget());
      boolean done = race.run(trials -> lengths(trials, runner, conditions), progress);
      runner.writeTable();
      List<TrialResult> failed =
          runner.results().all().stream().filter(TrialResult::failed).toList();
      if (!failed.isEmpty()) {
        warnings.accept(
            Words.count(failed.size(), "run")
                + " of the race failed and ranked last, as with: "
                + failed.get(0).outcome().failure());
      }
      if (!done) {
        progress.accept("the race is not over; run the same command again to continue");
        return false;
      }
      AtomicFile.write(out.resolve(RACE + ".csv"), race::writeTable);
      return test(race, conditions, text);
    }
  }

  private Runner runner(Experiment of, ResultFolder folder, RunConditions conditions) {
    Runner runner = new Runner(of, folder, conditions.retryFailed(), progress, warnings);
    runner.cancelOn(conditions.signal());
    return runner;
  }

  private double @Nullable [] lengths(List<Trial> trials, Runner runner, RunConditions conditions)
      throws IOException {
    List<Trial> pending = runner.pendingAmong(trials);
    if (!pending.isEmpty()) {
      series =
          series != null
              ? series
              : runner.prepare(conditions.service(), conditions.cluster(), conditions.jobs());
      if (!series.run(pending)) {
        return null;
      }
    }
    return trials.stream().mapToDouble(trial -> runner.result(trial).length()).toArray();
  }

  /** A race that is given more budget may have another winner, so each has its own folder. */
  private boolean test(Race race, RunConditions conditions, PrintWriter text) throws IOException {
    int winner = race.leader();
    Experiment test = plan.tests().apply(winner);
    try (ResultFolder folder =
        ResultFolder.open(out.resolve("test-" + (winner + 1)), Manifest.of(test))) {
      Runner runner = runner(test, folder, conditions);
      if (runner.pending() > 0) {
        runner.runAll(conditions.service(), conditions.cluster(), conditions.jobs());
      }
      List<String> remarks = new ArrayList<>(verdicts(runner.results()));
      remarks.add(
          "The winner is "
              + experiment.configurationName(winner)
              + ". The race narrowed "
              + Words.count(experiment.configurations().size(), "configuration")
              + " to "
              + race.survivors()
              + " in "
              + Words.count(race.runs(), "run")
              + "; the full sample would take "
              + experiment.runs()
              + ".");
      String file = "# " + remarks.get(0) + "\n" + plan.files().apply(winner);
      AtomicFile.write(out.resolve(WINNER), stream -> stream.write(file.getBytes(UTF_8)));
      boolean sound = ExperimentReport.write(runner, folder, remarks, text, notice -> {});
      AtomicFile.write(
          out.resolve(ResultFolder.REPORT),
          stream -> Files.copy(folder.path(ResultFolder.REPORT), stream));
      progress.accept("wrote " + out.resolve(WINNER) + " and " + out.resolve(ResultFolder.REPORT));
      return sound;
    }
  }

  /** What a test's lengths show of the winner against the default, and against the midpoint. */
  static List<String> verdicts(Results test) {
    if (test.all().size() < test.experiment().runs()) {
      return List.of("The test of the race's winner is not finished.");
    }
    return Comparison.overall(test).stream()
        .filter(each -> each.measure() == Comparison.Measure.LENGTH)
        .map(
            each ->
                "On instances and seeds that took no part in the race, its winner is "
                    + (!each.clear()
                        ? "not clearly better"
                        : each.ahead() == 0 ? "clearly better" : "clearly worse")
                    + " than the "
                    + test.experiment().configurationName(each.ahead() + each.behind())
                    + ".")
        .toList();
  }
}
