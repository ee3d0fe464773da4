package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.StopReason;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the search ended.
 *
 * @param best null if no tour was found in time
 */
public record Ending(
    StopReason stop,
    @Nullable FoundTour best,
    Supplier<RunStatus> status,
    @Nullable String failure) {}
