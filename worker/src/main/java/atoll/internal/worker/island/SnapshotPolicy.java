package atoll.internal.worker.island;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.tour.Tour;
import java.util.List;

/**
 * When an island saves its searcher. Snapshots should cost about 2% of the search, yet the orders
 * since the last one, which the coordinator keeps, must stay small and quick to replay. Only the
 * cost of a recovery depends on this, never the tour, so it may use measured time.
 */
final class SnapshotPolicy {
  private static final long SOONEST_NANOS = 1_000_000_000L;
  private static final long LATEST_NANOS = 8_000_000_000L;
  private static final int WORK_PER_COST = 50;
  private static final long SMALL_LOG_BYTES = 1 << 20;
  private static final int LOG_PER_SNAPSHOT = 2;
  private static final int ORDER_BYTES = 64;

  private final int nanosPerByte;
  private long snapshotBytes;
  private long costNanos;
  private long replayNanos;
  private long logBytes;

  /** Takes what it costs to bring one byte of a snapshot to the coordinator. */
  SnapshotPolicy(int nanosPerByte) {
    this.nanosPerByte = nanosPerByte;
  }

  /**
   * The bytes that the coordinator holds for an island at most: a snapshot and the orders since.
   */
  static long mostHeld(long snapshotBytes) {
    return snapshotBytes + Math.max(SMALL_LOG_BYTES, LOG_PER_SNAPSHOT * snapshotBytes);
  }

  void worked(Order order, long nanos) {
    replayNanos += nanos;
    logBytes += ORDER_BYTES + Integer.BYTES * ints(order);
  }

  boolean due() {
    return replayNanos >= Math.min(LATEST_NANOS, Math.max(SOONEST_NANOS, WORK_PER_COST * costNanos))
        || logBytes >= Math.max(SMALL_LOG_BYTES, LOG_PER_SNAPSHOT * snapshotBytes);
  }

  void saved(int bytes, long nanos) {
    snapshotBytes = bytes;
    costNanos = nanos + (long) bytes * nanosPerByte;
    replayNanos = 0;
    logBytes = 0;
  }

  private static long ints(Order order) {
    if (order instanceof Order.Cross cross) {
      return cross.partner().size();
    }
    if (order instanceof Order.Migrate migrate) {
      return cities(migrate.migrants());
    }
    return order instanceof Order.Job job ? cities(job.tours()) + job.data().length : 0;
  }

  private static long cities(List<Tour> tours) {
    long cities = 0;
    for (Tour tour : tours) {
      cities += tour.size();
    }
    return cities;
  }
}
