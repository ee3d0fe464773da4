package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Report;
import atoll.internal.worker.runtime.Failure;
import org.jspecify.annotations.Nullable;

/** From an island to the coordinator: each {@link IslandCommand.RunEpoch} gets one. */
public sealed interface IslandAnswer {
  int island();

  int generation();

  long epoch();

  /**
   * The epoch's report.
   *
   * @param snapshot the searcher's state after the epoch, if one was taken
   */
  record EpochDone(
      int island,
      int generation,
      long epoch,
      Report report,
      byte @Nullable [] snapshot,
      long busyNanos)
      implements IslandAnswer {}

  /** The searcher threw, and is gone. */
  record EpochFailed(int island, int generation, long epoch, Failure failure)
      implements IslandAnswer {}

  /** The epoch was cancelled before it had anything to report. */
  record EpochHalted(int island, int generation, long epoch) implements IslandAnswer {}
}
