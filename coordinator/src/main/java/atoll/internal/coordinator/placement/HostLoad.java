package atoll.internal.coordinator.placement;

import atoll.internal.coordinator.run.NodeStatus;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A host and what one run has put on it. Once the host has gone, only its name stays. */
final class HostLoad {
  private final String name;
  private final long joinedAt;
  private @Nullable IslandHost host;
  private int share;
  private int failures;
  private long busyNanos;

  HostLoad(IslandHost host, long joinedAt) {
    this.host = host;
    this.joinedAt = joinedAt;
    name = host.name();
  }

  String name() {
    return name;
  }

  IslandHost host() {
    return Objects.requireNonNull(host, "the host has gone");
  }

  /** The islands that live here or are on their way. */
  int share() {
    return share;
  }

  void changeShare(int change) {
    share += change;
  }

  void noteBusy(long nanos) {
    busyNanos += nanos;
  }

  /** Counts a failure of one of its islands, and returns how many it has had. */
  int noteFailure() {
    return ++failures;
  }

  /** Lets go of the host, and so of its connection, and returns its last status. */
  NodeStatus leave(long now) {
    NodeStatus last = status(0, now, false);
    host = null;
    return last;
  }

  /** Islands for each thread, with this many more. */
  double crowding(int more) {
    return (double) (share + more) / host().threads();
  }

  NodeStatus status(int islands, long now, boolean present) {
    IslandHost known = host();
    double available = (double) known.threads() * Math.max(1, now - joinedAt);
    return new NodeStatus(
        name,
        known.machine(),
        known.threads(),
        islands,
        Math.min(1, busyNanos / available),
        known.bytesSent(),
        known.bytesReceived(),
        present);
  }
}
