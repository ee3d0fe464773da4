package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the coordinator tells an island to do in its next epoch. */
public sealed interface Order {
  Order CONTINUE = new Continue();

  /** An order to cross with a partner, if there is one, and otherwise to keep going. */
  static Order crossing(@Nullable Tour partner) {
    return partner == null ? CONTINUE : new Cross(partner);
  }

  /** Keep going. */
  record Continue() implements Order {}

  /** Cross with this tour, then keep going. */
  record Cross(Tour partner) implements Order {}

  /** Take these tours in, then keep going. */
  record Migrate(List<Tour> migrants) implements Order {}

  /** Work that the algorithm describes in its own terms, such as a region to improve. */
  record Job(List<Tour> tours, int[] data) implements Order {}
}
