package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.NodeStatus;

/** A site and what one run has put on it. */
final class Berth {
  final Site site;
  final long joinedAt;
  long leftAt;
  boolean present = true;

  /** The islands that live here or are on their way. */
  int share;

  long busyNanos;

  Berth(Site site, long joinedAt) {
    this.site = site;
    this.joinedAt = joinedAt;
  }

  /** Islands for each thread, with this many more. */
  double crowding(int more) {
    return (double) (share + more) / site.threads();
  }

  NodeStatus status(int islands, long now) {
    double available = (double) site.threads() * Math.max(1, (present ? now : leftAt) - joinedAt);
    return new NodeStatus(
        site.name(),
        site.threads(),
        islands,
        Math.min(1, busyNanos / available),
        site.bytesSent(),
        site.bytesReceived(),
        present);
  }
}
