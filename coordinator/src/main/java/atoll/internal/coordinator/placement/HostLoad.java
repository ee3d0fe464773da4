package atoll.internal.coordinator.placement;

import atoll.internal.coordinator.run.NodeStatus;

/** A host and what one run has put on it. */
final class HostLoad {
  private final IslandHost host;
  private final long joinedAt;
  private long leftAt;
  private boolean present = true;
  private int share;
  private long busyNanos;

  HostLoad(IslandHost host, long joinedAt) {
    this.host = host;
    this.joinedAt = joinedAt;
  }

  IslandHost host() {
    return host;
  }

  boolean present() {
    return present;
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

  void leave(long now) {
    present = false;
    leftAt = now;
  }

  /** Islands for each thread, with this many more. */
  double crowding(int more) {
    return (double) (share + more) / host.threads();
  }

  NodeStatus status(int islands, long now) {
    double available = (double) host.threads() * Math.max(1, (present ? now : leftAt) - joinedAt);
    return new NodeStatus(
        host.name(),
        host.threads(),
        islands,
        Math.min(1, busyNanos / available),
        host.bytesSent(),
        host.bytesReceived(),
        present);
  }
}
