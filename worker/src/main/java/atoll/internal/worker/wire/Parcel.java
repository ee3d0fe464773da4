package atoll.internal.worker.wire;

import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Command;

/**
 * A message of any size between the coordinator and a worker. It arrives once and in order, or the
 * line is lost.
 */
public sealed interface Parcel {
  /**
   * A run begins, in place of any earlier one.
   *
   * @param problem from {@code ProblemCodec}
   */
  record Open(Brief brief, byte[] problem) implements Parcel {}

  /** The run is over. */
  record Close() implements Parcel {}

  /** For one of the run's islands. */
  record ToIsland(Command command) implements Parcel {}

  /** The worker has built the run's instance. */
  record Ready(int run) implements Parcel {}

  /** The worker cannot take part in the run. */
  record Unfit(int run, String cause) implements Parcel {}

  /** From one of the run's islands. */
  record FromIsland(int run, Answer answer) implements Parcel {}
}
