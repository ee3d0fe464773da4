package atoll.internal.pages;

import atoll.internal.coordinator.history.IslandCurves;
import atoll.internal.coordinator.history.IslandFlows;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run at one moment, as the page shows it.
 *
 * @param earlierSeconds the run before a resume, which only the times of the improvements include
 * @param searched false once the run has ended with no search behind its tour
 * @param stop why the run ended, or null while it goes on
 * @param refusal why the run ended with no result, if it did; any tour is then only shown
 * @param epochs empty unless the run is recorded, like {@code flows}
 * @param best NaN before the first tour
 * @param bounds how the lower bound has risen
 * @param tourVersion rises whenever the best tour changes
 */
record PageState(
    double seconds,
    double earlierSeconds,
    double best,
    @Nullable Double lowerBound,
    int openSubproblems,
    List<BoundCurve.BoundPoint> bounds,
    @Nullable String stop,
    @Nullable String refusal,
    long tourVersion,
    Map<String, String> settings,
    List<IslandStatus> islands,
    List<NodeStatus> nodes,
    RunHealth health,
    boolean searched,
    Improvements.History improvements,
    Timeline.Grid timeline,
    List<IslandCurves.CurvePoint> epochs,
    IslandFlows.FlowSquare flows,
    List<Message> messages) {
  /** A notice or a warning. */
  record Message(double seconds, String text, boolean warning) {}
}
