package atoll.internal.coordinator.placement;

import atoll.internal.worker.protocol.IslandCommand;

/**
 * A process that hosts islands, as one run sees it. Commands arrive in order, or the host is lost.
 */
public interface IslandHost {
  String name();

  int threads();

  void send(IslandCommand command);

  default long bytesSent() {
    return 0;
  }

  default long bytesReceived() {
    return 0;
  }
}
