package atoll.internal.coordinator.run;

import atoll.internal.engine.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A page about a run, which it hears as a listener. The module of pages provides it as a service.
 */
public interface RunReport extends RunListener {
  /** Makes one. */
  interface Maker {
    RunReport of(Problem problem);
  }

  /** Takes the run's result, and a proven lower bound in the input's units if there is one. */
  void finish(RunResult result, @Nullable Double lowerBound);

  /** Writes the run so far as one self-contained page, replacing the file atomically. */
  void writeReport(Path file) throws IOException;
}
