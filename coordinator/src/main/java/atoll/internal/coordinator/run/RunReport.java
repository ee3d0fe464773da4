package atoll.internal.coordinator.run;

import atoll.internal.formats.check.NoTourException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A page about a run, which it hears as a listener. The module of pages provides it as a service.
 */
public interface RunReport extends RunListener {
  /** Makes one. */
  interface Maker {
    RunReport of(RunSpec spec);

    /** The finished report of a problem that was refused before any run. */
    RunReport of(NoTourException refusal);
  }

  /** Takes the run's result, late or not. */
  void finish(RunResult result);

  /** Writes the run so far as one self-contained page, replacing the file atomically. */
  void writeReport(Path file) throws IOException;
}
