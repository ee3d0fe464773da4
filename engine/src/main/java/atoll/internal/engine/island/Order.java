package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;

/** What the coordinator tells an island to do in its next epoch. */
public sealed interface Order {
  Order CONTINUE = new Continue();

  /** Keep going. */
  record Continue() implements Order {}

  /** Cross with this tour, then keep going. */
  record Cross(Tour partner) implements Order {}

  /** Take these tours in, then keep going. */
  record Migrate(List<Tour> migrants) implements Order {}

  /** Work that the algorithm describes in its own terms, such as a region to improve. */
  record Job(List<Tour> tours, int[] data) implements Order {}
}
