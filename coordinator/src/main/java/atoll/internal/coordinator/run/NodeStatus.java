package atoll.internal.coordinator.run;

/**
 * One process's totals.
 *
 * @param node {@code local}, or a worker's address
 * @param host its machine's own name, or nothing
 * @param load the share of its threads' time, from 0 to 1, spent in epochs
 * @param bytesSent by the coordinator to it
 * @param bytesReceived by the coordinator from it
 * @param present false once it has left or been lost
 */
public record NodeStatus(
    String node,
    String host,
    int threads,
    int islands,
    double load,
    long bytesSent,
    long bytesReceived,
    boolean present) {
  /** The name of the coordinator's own process. */
  public static final String LOCAL = "local";
}
