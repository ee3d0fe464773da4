package atoll.internal.worker.island;

import atoll.internal.engine.island.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From the coordinator to an island. */
public sealed interface Command extends IslandMessage {
  int island();

  /**
   * Build the island here, in place of any earlier one.
   *
   * @param generation how often the island has been built; it marks everything that this one says
   * @param snapshot where to start, or null for a new searcher
   * @param replay the orders answered since then, whose reports are not wanted again
   * @param lineup null while the run has the setup that it began with
   */
  record Settle(
      int island,
      int generation,
      byte @Nullable [] snapshot,
      List<Order> replay,
      @Nullable Lineup lineup)
      implements Command {}

  /**
   * Do one epoch.
   *
   * @param epoch the order's number, from 1
   * @param snapshot whether to save the searcher afterwards even if that is not yet due
   */
  record Work(int island, long epoch, Order order, boolean snapshot) implements Command {}

  /** The run is ending: cut the epoch short and report what there is. */
  record Halt(int island) implements Command {}

  /** Stop, and say nothing more. */
  record Evict(int island) implements Command {}
}
