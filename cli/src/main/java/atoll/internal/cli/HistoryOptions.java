package atoll.internal.cli;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tables that show the inside of a search. */
final class HistoryOptions {
  @Option(
      names = "--history",
      paramLabel = "FILE.csv",
      description =
          "Write a row for each island and epoch, with its work, lengths and diversity, as it happens.")
  private @Nullable Path history;

  @Option(
      names = "--migrations",
      paramLabel = "FILE.csv",
      description =
          "Write a row for each tour that comes to an island, with its gain, as it happens.")
  private @Nullable Path migrations;

  SolverSettings applyTo(SolverSettings settings) {
    return history == null && migrations == null ? settings : settings.recording();
  }

  void plan(FilePlan plan) {
    plan.writes("--history", history);
    plan.writes("--migrations", migrations);
  }

  EpochTables tables(RunSpec spec, Console console) {
    return new EpochTables(spec, history, migrations, console::warning);
  }
}
