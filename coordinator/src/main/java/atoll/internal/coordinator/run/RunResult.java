package atoll.internal.coordinator.run;

import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param places the best order of places, from 0
 * @param length recomputed from the input; infinite if no tour without a forbidden leg was found
 * @param settings as {@link RunListener#started} gave them, with any islands added since
 * @param searched false if no island got as far as a tour, so that this one is the user's own or a
 *     quick construction
 * @param failure the cause, when {@code stop} is {@link StopReason#FAILED}
 */
public record RunResult(
    int[] places,
    double length,
    StopReason stop,
    SolverSettings settings,
    RunStatus status,
    boolean searched,
    @Nullable String failure) {
  /** What every output says of a result that was not searched. */
  public static final String UNSEARCHED = "no search is behind this tour";
}
