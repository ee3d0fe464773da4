package atoll.api;

import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.engine.support.Libraries;
import java.nio.file.Path;
import java.util.ServiceLoader;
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
    @Nullable Path report) {
  /** A new report, if one is wanted and can be written. */
  @Nullable RunReport startReport(Problem problem) {
    if (report == null) {
      return null;
    }
    AtomicFile.checkWritable(report);
    return ServiceLoader.load(RunReport.Maker.class, Extras.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> Libraries.missing("a report"))
        .of(problem.model);
  }
}
