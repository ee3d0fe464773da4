package atoll.internal.coordinator.run;

import java.util.List;

/**
 * A run at one moment.
 *
 * @param best in the input's units; NaN before the first tour
 */
public record RunStatus(
    double seconds, double best, List<IslandStatus> islands, List<NodeStatus> nodes) {}
