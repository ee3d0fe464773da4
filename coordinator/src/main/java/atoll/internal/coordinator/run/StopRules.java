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
 * @param work of all the islands together, that before a resume included
 */
public record StopRules(
    @Nullable Duration time,
    @Nullable Long epochs,
    @Nullable Double target,
    @Nullable Duration stall,
    @Nullable Long work) {
  public static final StopRules NONE = new StopRules(null, null, null, null);

  public StopRules(
      @Nullable Duration time,
      @Nullable Long epochs,
      @Nullable Double target,
      @Nullable Duration stall) {
    this(time, epochs, target, stall, null);
  }

  /** Whether a rule counts what the islands do, and so holds on any machine. */
  public boolean counted() {
    return epochs != null || work != null;
  }

  public StopRules withTime(Duration limit) {
    return new StopRules(limit, epochs, target, stall, work);
  }

  /** Whether there is no rule, so that the algorithm ends the run. */
  public boolean absent() {
    return time == null && !counted() && target == null && stall == null;
  }
}
