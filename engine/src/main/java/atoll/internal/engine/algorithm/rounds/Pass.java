package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.eax.Seeding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One go over the cities, or over some of them, in regions that share none. */
sealed interface Pass {
  /** For a phase that has nothing to work on. */
  static Pass none() {
    return new Kicking(List.of(), 0, false, false);
  }

  /** The islands build the first tour. With a seeding, some do its ascent meanwhile. */
  record Pieces(@Nullable Seeding ascent) implements Pass {}

  /** Each region is kicked by each of its islands, which share the effort. */
  record Kicking(List<Region> regions, double effort, boolean sweep, boolean ascended)
      implements Pass {}

  /**
   * Each region gets a population.
   *
   * @param seconds the time that the pass should fill; NaN if it goes by its work
   * @param round whether they are the areas of a round, which take over the elite and leave the
   *     next
   */
  record Populations(List<Region> regions, double effort, double seconds, boolean round)
      implements Pass {}

  default boolean isEmpty() {
    return (this instanceof Kicking kicks && kicks.regions.isEmpty())
        || (this instanceof Populations populations && populations.regions.isEmpty());
  }
}
