package atoll.internal.worker.protocol;

import java.util.List;

/**
 * A message of any size between the coordinator and a worker. It arrives once and in order, or the
 * connection is lost.
 */
public sealed interface NodeMessage {
  /**
   * A run begins, in place of any earlier one.
   *
   * @param problem from {@code ProblemCodec}
   */
  record OpenRun(RunSetup runSetup, List<byte[]> problem) implements NodeMessage {}

  /**
   * A worker's first message.
   *
   * @param host its machine's own name
   */
  record Introduction(String host, long heapBytes) implements NodeMessage {}

  /** The run goes on without this worker. */
  record SetAside(int run, String cause) implements NodeMessage {}

  /** The run is over. */
  record CloseRun() implements NodeMessage {}

  /** For one of the run's islands. */
  record ToIsland(IslandCommand command) implements NodeMessage {}

  /** The worker has built the run's instance. */
  record RunReady(int run) implements NodeMessage {}

  /** The worker cannot take part in the run. */
  record RunRefused(int run, String cause) implements NodeMessage {}

  /** From one of the run's islands. */
  record FromIsland(int run, IslandAnswer answer) implements NodeMessage {}
}
