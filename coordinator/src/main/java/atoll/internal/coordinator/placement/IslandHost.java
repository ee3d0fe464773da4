package atoll.internal.coordinator.placement;

import atoll.internal.worker.protocol.IslandCommand;

/**
 * A process that hosts islands, as one run sees it. Commands arrive in order, or the host is lost.
 */
public interface IslandHost {
  String name();

  /** Its machine's own name, or nothing if it has none. */
  default String machine() {
    return "";
  }

  /** For messages, as in "10.0.0.2:7356 (node2)". */
  default String label() {
    return label(name(), machine());
  }

  static String label(String name, String machine) {
    return machine.isEmpty() ? name : name + " (" + machine + ")";
  }

  int threads();

  /** Whether the run can go on without it, as it cannot without its own process. */
  default boolean remote() {
    return true;
  }

  /** Tells it that the run goes on without it. */
  default void setAside(String cause) {}

  void send(IslandCommand command);

  default long bytesSent() {
    return 0;
  }

  default long bytesReceived() {
    return 0;
  }
}
