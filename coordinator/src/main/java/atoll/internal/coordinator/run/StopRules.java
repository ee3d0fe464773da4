package atoll.internal.coordinator.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When to stop: at the first rule reached or, with none, when the algorithm has converged.
 *
 * @param time counted from {@link RunSpec#startNanos()}
 * @param epochs for each island, those before a resume included
 * @param target a length in the input's units
 * @param stall the time without a new best tour
 */
public record StopRules(
    @Nullable Duration time,
    @Nullable Long epochs,
    @Nullable Double target,
    @Nullable Duration stall) {
  public static final StopRules NONE = new StopRules(null, null, null, null);

  /** Whether there is no rule, so that the algorithm ends the run. */
  public boolean absent() {
    return time == null && epochs == null && target == null && stall == null;
  }
}
