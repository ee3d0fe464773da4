package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import atoll.internal.coordinator.run.RunStatus;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's totals at one moment, with lengths still in search units. */
public final class StatusDraft implements Supplier<RunStatus> {
  /** An island's status but for its best length, which is beside it in search units. */
  record IslandDraft(IslandStatus status, long best) {}

  private final double seconds;
  private final @Nullable FoundTour best;
  private final List<IslandDraft> rows;
  private final List<NodeStatus> nodes;
  private final RunHealth health;

  StatusDraft(
      double seconds,
      @Nullable FoundTour best,
      List<IslandDraft> rows,
      List<NodeStatus> nodes,
      RunHealth health) {
    this.health = health;
    this.seconds = seconds;
    this.best = best;
    this.rows = rows;
    this.nodes = nodes;
  }

  @Override
  public RunStatus get() {
    return new RunStatus(
        seconds,
        best == null ? Double.NaN : best.length(),
        rows.stream().map(this::measured).toList(),
        nodes,
        health);
  }

  private IslandStatus measured(IslandDraft row) {
    IslandStatus status = row.status();
    return best == null || row.best() == IslandRecord.NO_TOUR
        ? status
        : new IslandStatus(
            status.island(),
            status.node(),
            best.estimate(row.best()),
            status.epochs(),
            status.crossovers(),
            status.work(),
            status.busy(),
            status.busySeconds(),
            status.restores());
  }
}
