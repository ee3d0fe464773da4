package atoll.internal.coordinator.control;

import atoll.internal.worker.island.Command;

/**
 * A process that hosts islands, as one run sees it. Commands arrive in order, or the site is lost.
 */
public interface Site {
  String name();

  int threads();

  void send(Command command);

  default long bytesSent() {
    return 0;
  }

  default long bytesReceived() {
    return 0;
  }
}
