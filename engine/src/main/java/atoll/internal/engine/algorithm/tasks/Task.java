package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.island.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of the default search. {@link TaskCodec} makes it an {@link Order}. */
public sealed interface Task {
  /** There is nothing to do. In lockstep every island must have an order all the same. */
  record Idle() implements Task {}

  /**
   * Make a round trip through a range of cities.
   *
   * @param hasty whether a rough one will do
   * @param sweep whether to improve it by Lin-Kernighan too
   */
  record BuildPiece(int from, int to, boolean hasty, boolean sweep) implements Task {}

  /** Do the ascent of all the cities, so that this process has it when a population begins. */
  record Ascend(Seeding seeding) implements Task {}

  /**
   * Kick a region with this effort, perhaps after a sweep of Lin-Kernighan.
   *
   * @param ascended whether the ascent of all the cities can be had without a long wait
   */
  record Kick(CitySet region, RegionView view, boolean sweep, boolean ascended, int effort)
      implements Task {}

  /**
   * Add new tours to the island's population.
   *
   * @param opening a new population to begin first, in place of any earlier one
   * @param elite tours to add from there; cooling then begins anew
   * @param visitor SOL_0 as it is now, to take from the population afterwards
   */
  record Seed(
      @Nullable Opening opening,
      @Nullable EliteShare elite,
      int tours,
      @Nullable RegionView visitor)
      implements Task {}

  /**
   * Take tours in, breed, let SOL_0 visit, and send tours away.
   *
   * @param from how far cooling has come, from 0 to 1
   * @param to the same after this much {@code work}
   */
  record Cool(
      List<Migrants> immigrants,
      double from,
      double to,
      int work,
      @Nullable RegionView visitor,
      int emigrants)
      implements Task {}

  /**
   * Take the last tours in, and let SOL_0 have all that the population can give it.
   *
   * @param keep whether to report the population too, for the elite
   */
  record HandIn(List<Migrants> immigrants, RegionView visitor, boolean keep) implements Task {}
}
