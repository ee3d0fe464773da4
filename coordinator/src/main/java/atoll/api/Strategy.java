package atoll.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Decides, in the coordinator, which tours each island receives. It is called on one thread at a
 * time and should be quick. Like a {@link Searcher}, it uses no clock and only the board's
 * generator.
 */
@FunctionalInterface
public interface Strategy {
  /**
   * The tours, if any, that an island receives for its next epoch. With {@code migration.interval},
   * it is asked only that often.
   */
  List<Tour> next(int island, Board board);

  /**
   * Whether to end a search that has no stop rule. By default, after 50 epochs an island with no
   * new best tour.
   */
  default boolean converged(Board board) {
    return board.epochsSinceBest() >= 50L * board.islands();
  }

  /** Writes the strategy's own state, for a checkpoint. */
  default void save(DataOutput out) throws IOException {}

  /** Fills a new strategy with what {@link #save} wrote. */
  default void restore(DataInput in) throws IOException {}
}
