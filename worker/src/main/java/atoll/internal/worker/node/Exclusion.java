package atoll.internal.worker.node;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The latest runs that a worker has been found unfit for. It outlives sessions, so that the worker
 * does not take those runs up again.
 */
final class Exclusion {
  private static final int MOST_RUNS = 256;

  private final Map<Integer, String> causes = new LinkedHashMap<>();
  private final Consumer<String> warnings;

  Exclusion(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  synchronized void exclude(int run, String reason) {
    if (causes.put(run, reason) == null) {
      warnings.accept("this worker cannot take part in the run: " + reason);
    }
    if (causes.size() > MOST_RUNS) {
      causes.remove(causes.keySet().iterator().next());
    }
  }

  /** Null if the worker may take part. */
  synchronized @Nullable String causeFor(int run) {
    return causes.get(run);
  }
}
