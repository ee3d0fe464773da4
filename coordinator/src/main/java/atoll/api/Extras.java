package atoll.api;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Libraries;
import atoll.internal.formats.check.NoTourException;
import atoll.internal.formats.check.Validation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a solver does besides searching on this machine.
 *
 * @param report where to write a page about each search
 */
record Extras(
    @Nullable Cluster cluster,
    @Nullable Checkpointing checkpointing,
    boolean bound,
    @Nullable Path report,
    @Nullable Path history,
    @Nullable Path migrations) {
  SolverSettings applyTo(SolverSettings settings) {
    return history == null && migrations == null ? settings : settings.recording();
  }

  EpochTables startTables(RunSpec spec, Consumer<String> warnings) {
    Stream.of(history, migrations).filter(Objects::nonNull).forEach(AtomicFile::checkWritable);
    return new EpochTables(spec, history, migrations, warnings);
  }

  /** A new report, if one is wanted and can be written. */
  @Nullable RunReport startReport(RunSpec spec) {
    if (report == null) {
      return null;
    }
    AtomicFile.checkWritable(report);
    return maker().of(spec);
  }

  /** Refuses a problem that plainly has no tour, after writing a report that says so. */
  void check(Problem problem) {
    try {
      Validation.check(problem.model);
    } catch (NoTourException refusal) {
      try {
        if (report != null) {
          maker().of(refusal).writeReport(report);
        }
      } catch (IOException e) {
        throw new InputException(
            refusal.getMessage() + "; cannot write " + report + ": " + AtomicFile.reason(e), e);
      }
      throw refusal;
    }
  }

  private static RunReport.Maker maker() {
    return ServiceLoader.load(RunReport.Maker.class, Extras.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> Libraries.missing("a report"));
  }
}
