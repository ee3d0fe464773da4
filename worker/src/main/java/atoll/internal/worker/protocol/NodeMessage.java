package atoll.internal.worker.protocol;

import java.util.List;

/**
 * A message of any size between the coordinator and a worker. It arrives once and in order, or the
 * connection is lost. A worker hosts any number of runs at a time, so all but its first name one.
 */
public sealed interface NodeMessage {
  /** What a message about no run names. */
  int NO_RUN = -1;

  /** The number that the coordinator gave the run. */
  int run();

  /**
   * A run begins.
   *
   * @param threads the worker's cores that are the run's own
   * @param problem from {@code ProblemCodec}
   */
  record OpenRun(RunSetup runSetup, int threads, List<byte[]> problem) implements NodeMessage {
    @Override
    public int run() {
      return runSetup.run();
    }
  }

  /**
   * A worker's first message.
   *
   * @param host its machine's own name
   */
  record Introduction(String host, long heapBytes) implements NodeMessage {
    @Override
    public int run() {
      return NO_RUN;
    }
  }

  /** The run has this many of the worker's cores from now on. */
  record ResizeRun(int run, int threads) implements NodeMessage {}

  /** The run goes on without this worker. */
  record SetAside(int run, String cause) implements NodeMessage {}

  /** The run is over. */
  record CloseRun(int run) implements NodeMessage {}

  /** For one of the run's islands. */
  record ToIsland(int run, IslandCommand command) implements NodeMessage {}

  /** The worker has built the run's instance. */
  record RunReady(int run) implements NodeMessage {}

  /** The worker cannot take part in the run. */
  record RunRefused(int run, String cause) implements NodeMessage {}

  /** From one of the run's islands. */
  record FromIsland(int run, IslandAnswer answer) implements NodeMessage {}
}
