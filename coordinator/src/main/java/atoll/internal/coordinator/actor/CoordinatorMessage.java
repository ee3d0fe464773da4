package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.worker.protocol.IslandAnswer;
import java.util.List;

/** What the coordinator actor receives. */
public sealed interface CoordinatorMessage {
  CoordinatorMessage CHECK_CLOCK = new CheckClock();
  CoordinatorMessage CANCEL = new Cancel();

  /**
   * Place the islands on these hosts and give the first orders.
   *
   * @param replaceable whether hosts were lost just now, so that even with none it waits for others
   */
  record Start(List<IslandHost> hosts, boolean replaceable) implements CoordinatorMessage {
    public Start(List<IslandHost> hosts) {
      this(hosts, false);
    }
  }

  /** An island has answered. */
  record IslandAnswered(IslandAnswer answer) implements CoordinatorMessage {}

  /** A host is ready for islands, or has more threads for them than it had. */
  record HostJoined(IslandHost host) implements CoordinatorMessage {}

  /** A worker is gone, and its islands with it. */
  record HostLost(IslandHost host) implements CoordinatorMessage {}

  /**
   * A worker cannot take part in this run.
   *
   * @param last whether the run has no other core within its reach
   */
  record HostRefused(IslandHost host, String cause, boolean last) implements CoordinatorMessage {}

  /** So many connections in all have failed to show the key. */
  record KeysRefused(long total) implements CoordinatorMessage {}

  /** Look at the clock. */
  record CheckClock() implements CoordinatorMessage {}

  /** End with the best tour so far. */
  record Cancel() implements CoordinatorMessage {}

  /** Fail at once, with the best tour so far: messages may have been lost. */
  record Abort(String cause) implements CoordinatorMessage {}
}
