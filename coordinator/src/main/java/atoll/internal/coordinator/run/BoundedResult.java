package atoll.internal.coordinator.run;

import atoll.internal.formats.write.IoConsumer;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's result as its bound, if any, leaves it: perhaps with a shorter tour, or proven.
 *
 * @param lowerBound null unless asked for, and NaN if none was proved
 * @param certificate writes the proof; null unless branch and cut came to its end
 */
public record BoundedResult(
    RunResult result, @Nullable Double lowerBound, @Nullable IoConsumer<OutputStream> certificate) {
  public static BoundedResult unbounded(RunResult result) {
    return new BoundedResult(result, null, null);
  }

  /** The bound, or null if there is none for whichever reason. */
  public @Nullable Double provenBound() {
    return lowerBound == null || lowerBound.isNaN() ? null : lowerBound;
  }
}
