package atoll.api;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Libraries;
import atoll.internal.formats.check.NoTourException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.write.IoConsumer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a solver does besides searching on this machine.
 *
 * @param goal null unless a bound is wanted
 * @param report where to write a page about each search
 */
record Extras(
    @Nullable Cluster cluster,
    @Nullable Checkpointing checkpointing,
    @Nullable BoundGoal goal,
    @Nullable Path certificate,
    Consumer<? super BoundProgress> boundListener,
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

  /** Writes the proof, if one is wanted. */
  void writeCertificate(RunResult result, Consumer<String> warnings) {
    IoConsumer<OutputStream> proof = result.certificate();
    try {
      if (certificate != null && proof != null) {
        AtomicFile.write(certificate, proof);
      } else if (certificate != null) {
        warnings.accept(ProvenBound.unwritten(certificate));
      }
    } catch (IOException e) {
      warnings.accept("cannot write " + certificate + ": " + AtomicFile.reason(e));
    }
  }

  /** A new report, if one is wanted and can be written. */
  @Nullable RunReport startReport(RunSpec spec) {
    if (report == null) {
      return null;
    }
    AtomicFile.checkWritable(report);
    return maker().of(spec);
  }

  /**
   * Refuses what cannot be proven, and after writing a report a problem that plainly has no tour.
   */
  void check(Problem problem) {
    if (goal != null) {
      goal.requireFit(problem.model);
    }
    if (certificate != null) {
      AtomicFile.checkWritable(certificate);
    }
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
