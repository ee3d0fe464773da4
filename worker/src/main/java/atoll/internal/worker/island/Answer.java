package atoll.internal.worker.island;

import atoll.internal.engine.island.Report;
import org.jspecify.annotations.Nullable;

/** From an island to the coordinator: each {@link Command.Work} gets one. */
public sealed interface Answer {
  int island();

  int generation();

  long epoch();

  /**
   * The epoch's report.
   *
   * @param snapshot the searcher's state after the epoch, if one was taken
   */
  record Done(
      int island,
      int generation,
      long epoch,
      Report report,
      byte @Nullable [] snapshot,
      long busyNanos)
      implements Answer {}

  /** The searcher threw, and is gone. */
  record Failed(int island, int generation, long epoch, String cause) implements Answer {}

  /** The epoch was cancelled before it had anything to report. */
  record Halted(int island, int generation, long epoch) implements Answer {}
}
