package atoll.internal.worker.node;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The run that a worker has been found unfit for. It outlives sessions, so that the worker does not
 * take that run up again.
 */
final class Exclusion {
  private final Consumer<String> warnings;
  private int run;
  private @Nullable String cause;

  Exclusion(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  synchronized void exclude(int number, String reason) {
    if (causeFor(number) == null) {
      warnings.accept("this worker cannot take part in the run: " + reason);
    }
    run = number;
    cause = reason;
  }

  /** Null if the worker may take part. */
  synchronized @Nullable String causeFor(int number) {
    return number == run ? cause : null;
  }
}
