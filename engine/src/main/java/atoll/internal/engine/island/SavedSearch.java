package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search as a checkpoint holds it.
 *
 * @param best SOL_0, if there is one
 */
public record SavedSearch(@Nullable Tour best, byte[] strategy, List<SavedSearcher> searchers) {
  /** An island's last snapshot, if it has one, and the orders that it was given since. */
  public record SavedSearcher(byte @Nullable [] snapshot, List<Order> orders) {}
}
