package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's totals at one moment, with lengths still in search units. */
final class Tally implements Supplier<RunStatus> {
  private record Row(IslandStatus status, long best) {}

  private final double seconds;
  private final @Nullable Found best;
  private final List<Row> rows = new ArrayList<>();
  private final List<NodeStatus> nodes;

  Tally(
      double seconds,
      long searchNanos,
      @Nullable Found best,
      List<Ledger> ledgers,
      IntFunction<String> nodeOf,
      List<NodeStatus> nodes) {
    this.seconds = seconds;
    this.best = best;
    this.nodes = nodes;
    for (Ledger ledger : ledgers) {
      double busy = Math.min(1, (double) ledger.busyNanos / Math.max(1, searchNanos));
      rows.add(
          new Row(
              new IslandStatus(
                  ledger.island,
                  nodeOf.apply(ledger.island),
                  Double.NaN,
                  ledger.epochs,
                  ledger.crossovers,
                  ledger.work,
                  busy,
                  ledger.restores),
              ledger.best));
    }
  }

  @Override
  public RunStatus get() {
    return new RunStatus(
        seconds,
        best == null ? Double.NaN : best.length(),
        rows.stream().map(this::measured).toList(),
        nodes);
  }

  private IslandStatus measured(Row row) {
    IslandStatus status = row.status();
    return best == null || row.best() == Ledger.NO_TOUR
        ? status
        : new IslandStatus(
            status.island(),
            status.node(),
            best.estimate(row.best()),
            status.epochs(),
            status.crossovers(),
            status.work(),
            status.busy(),
            status.restores());
  }
}
