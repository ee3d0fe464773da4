package atoll.internal.coordinator.run;

import java.util.List;

/**
 * A run at one moment.
 *
 * @param best in the input's units; NaN before the first tour
 */
public record RunStatus(
    double seconds,
    double best,
    List<IslandStatus> islands,
    List<NodeStatus> nodes,
    RunHealth health) {
  /** For a run with no limit, checkpoint or workers. */
  public RunStatus(
      double seconds, double best, List<IslandStatus> islands, List<NodeStatus> nodes) {
    this(seconds, best, islands, nodes, RunHealth.NONE);
  }
}
