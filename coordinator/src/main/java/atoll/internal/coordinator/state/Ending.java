package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.worker.runtime.Failure;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the search ended.
 *
 * @param best null if no tour was found in time
 * @param bound null if none was proven
 */
public record Ending(
    StopReason stop,
    @Nullable FoundTour best,
    Supplier<RunStatus> status,
    @Nullable Failure cause,
    @Nullable ProvenBound bound) {
  /** The failure of a run that no host took. */
  public static final Failure NOBODY =
      new Failure(
          "there was nobody to search: no worker took part, and --threads is 0",
          Failure.FailureKind.NO_HOST);

  /** The words of its cause, if it failed. */
  public @Nullable String failure() {
    return cause == null ? null : cause.message();
  }
}
