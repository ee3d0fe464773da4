package atoll.internal.experiments;

import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.formats.write.Numerals;
import atoll.internal.formats.write.Spreadsheet;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code runs.csv}: one row a run. What is unknown, such as a miss's time to target, is empty. */
final class RunsTable {
  private RunsTable() {}

  static void write(Results results, ResultFolder folder, OutputStream out) throws IOException {
    Experiment experiment = results.experiment();
    SettingColumns settings = new SettingColumns(experiment);
    try (CsvWriter csv = Spreadsheet.writer(out)) {
      row(
          csv,
          settings.titles(),
          "instance",
          "configuration",
          "seed",
          "status",
          "length",
          "reference",
          "gap_percent",
          "success",
          "seconds_to_target",
          "seconds",
          "stop",
          "algorithm",
          "islands",
          "threads",
          "epochs",
          "work",
          "started",
          "trace",
          "failure",
          "simulated",
          "nodes",
          "beside");
      for (TrialResult result : results.all()) {
        Trial trial = result.trial();
        TrialOutcome outcome = result.outcome();
        row(
            csv,
            settings.cells(trial),
            Spreadsheet.inert(experiment.instanceName(trial.instance())),
            Spreadsheet.inert(experiment.configurationName(trial.configuration())),
            Long.toString(trial.seed()),
            result.failed() ? "failed" : "ok",
            Numerals.cell(outcome.length()),
            Numerals.cell(results.reference(trial.instance()).length()),
            Numerals.cell(results.gap(result)),
            Boolean.toString(Double.isFinite(results.secondsToTarget(result))),
            Numerals.cell(results.secondsToTarget(result)),
            Numerals.cell(outcome.seconds()),
            outcome.stop(),
            experiment.program(trial) == null
                ? experiment.settings(trial).algorithm().name()
                : ProgramEntry.KEY,
            Integer.toString(outcome.islands()),
            Integer.toString(outcome.threads()),
            Long.toString(outcome.epochs()),
            Long.toString(outcome.work()),
            outcome.started(),
            folder.tracePath(trial),
            Spreadsheet.inert(Objects.toString(outcome.failure(), "")),
            Optional.ofNullable(experiment.settings(trial).simulation())
                .map(SimulatedCluster::label)
                .orElse(""),
            Spreadsheet.inert(String.join("; ", outcome.nodes())),
            Integer.toString(outcome.beside()));
      }
    }
  }

  private static void row(CsvWriter csv, List<String> last, String... first) {
    csv.writeRecord(Stream.concat(Stream.of(first), last.stream()).toList());
  }
}
