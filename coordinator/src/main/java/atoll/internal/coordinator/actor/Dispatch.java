package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.placement.IslandScaling;
import atoll.internal.coordinator.placement.Placement;
import atoll.internal.coordinator.state.IslandRecord;
import atoll.internal.coordinator.state.RunEvents;
import atoll.internal.engine.island.Order;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.runtime.Failure;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries orders to the islands and vets what comes back. It rebuilds an island that fails. When
 * one keeps failing it sets that worker aside or, with nowhere else to go, gives the run up.
 */
final class Dispatch {
  private static final int MOST_FAILURES = 3;

  private final List<IslandRecord> records;
  private final Placement placement;
  private final IslandScaling scaling;
  private final RunEvents events;
  private @Nullable Failure failure;

  Dispatch(
      List<IslandRecord> records, Placement placement, IslandScaling scaling, RunEvents events) {
    this.scaling = scaling;
    this.records = records;
    this.placement = placement;
    this.events = events;
  }

  /** Why the run cannot go on, or null while it can. */
  @Nullable Failure failure() {
    return failure;
  }

  void send(IslandRecord record, Order order) {
    record.order(order);
    placement.dispatch(record);
  }

  /** Cuts the epochs under way short, and returns the islands that will answer. */
  Set<Integer> haltAll() {
    Set<Integer> halting = new HashSet<>();
    for (IslandRecord record : records) {
      if (record.awaited() && placement.send(new IslandCommand.HaltEpoch(record.island()))) {
        halting.add(record.island());
      }
    }
    return halting;
  }

  /** The record that waits for this answer, or null if it is stale, repeated or made up. */
  @Nullable IslandRecord accept(IslandAnswer answer) {
    int island = answer.island();
    if (island < 0
        || island >= records.size()
        || !placement.created(island)
        || !records.get(island).expects(answer)) {
      return null;
    }
    if (answer instanceof IslandAnswer.EpochDone done) {
      placement.worked(island, done.busyNanos());
    }
    return records.get(island);
  }

  /** The island's answer is no good; its order is still outstanding. */
  void reject(IslandRecord record, Failure cause) {
    record.noteFailure();
    String name = "island " + (record.island() + 1);
    IslandHost unfit = placement.blame(record);
    if (unfit != null) {
      record.excuseFailures();
      scaling.setAside(unfit, "its islands keep failing: " + cause.message());
    } else if (record.failuresInARow() >= MOST_FAILURES) {
      placement.remove(record.island());
      failure = cause.after(name + " failed " + MOST_FAILURES + " times in a row: ");
    } else {
      events.warning(
          name
              + " on "
              + placement.nodeOf(record.island())
              + " failed and is being restored: "
              + cause.message());
      placement.rebuild(record);
    }
  }
}
