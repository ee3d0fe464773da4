package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From the coordinator to an island. */
public sealed interface IslandCommand extends IslandMessage {
  int island();

  /**
   * Build the island here, in place of any earlier one.
   *
   * @param generation how often the island has been built; it marks everything that this one says
   * @param snapshot where to start, or null for a new searcher
   * @param replay the orders answered since then, whose reports are not wanted again
   * @param setupChange null while the run has the setup that it began with
   */
  record CreateIsland(
      int island,
      int generation,
      byte @Nullable [] snapshot,
      List<Order> replay,
      @Nullable SetupChange setupChange)
      implements IslandCommand {}

  /**
   * Do one epoch.
   *
   * @param epoch the order's number, from 1
   * @param snapshot whether to save the searcher afterwards even if that is not yet due
   */
  record RunEpoch(int island, long epoch, Order order, boolean snapshot) implements IslandCommand {}

  /** The run is ending: cut the epoch short and report what there is. */
  record HaltEpoch(int island) implements IslandCommand {}

  /** Stop, and say nothing more. */
  record RemoveIsland(int island) implements IslandCommand {}
}
