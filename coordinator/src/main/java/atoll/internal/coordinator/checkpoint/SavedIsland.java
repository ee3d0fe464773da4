package atoll.internal.coordinator.checkpoint;

import atoll.internal.engine.island.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One island in a checkpoint: its totals, and a snapshot with the orders that bring it up to date.
 *
 * @param epochs those whose reports the strategy has absorbed
 * @param best the shortest tour credited to it, in the input's units; NaN before its first
 * @param snapshot from {@code Searcher.save}, or null to start from a new searcher
 * @param snapshotEpoch the epochs that the snapshot had done
 * @param orders those given since the snapshot, oldest first
 * @param unanswered whether the strategy still awaits the report for the last order
 */
public record SavedIsland(
    long epochs,
    long crossovers,
    long work,
    double best,
    double busySeconds,
    int restores,
    boolean finished,
    byte @Nullable [] snapshot,
    long snapshotEpoch,
    List<Order> orders,
    boolean unanswered) {}
