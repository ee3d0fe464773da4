package atoll.internal.engine.island;

import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Map;

/**
 * An algorithm's part in the coordinator: it reads reports and decides orders, deterministically.
 *
 * <p>For each island, {@link #next} and {@link #absorb} alternate, {@code next} first, and every
 * order is answered. In lockstep all the islands get their orders, in island order, and then all
 * the reports are absorbed in that order. In async mode each report is absorbed and answered as it
 * comes.
 */
public interface Strategy {
  /**
   * Whether an island that is free should have no order yet. Asked only in async mode, while some
   * other island has one, and again after each report and every few milliseconds.
   */
  default boolean shouldWait(int island, Board board) {
    return false;
  }

  /** The island's next order. */
  Order next(int island, Board board);

  /**
   * Takes note of a report, whose best tour the board has already seen. The report of a cancelled
   * epoch comes here too.
   */
  void absorb(int island, Report report, Board board);

  /**
   * Whether the search has converged. Asked only when the run has no stop rule. Unless a strategy
   * says so, each island decides for itself.
   */
  default boolean converged(Board board) {
    return false;
  }

  /**
   * Goes on with another number of islands, between any two other calls, and says whether it can.
   * The searchers that stay keep their state. A strategy that keeps nothing worth carrying over
   * says no, and a new one takes its place, also for the orders outstanding.
   *
   * @param retired the searchers of the islands that go, as of their last snapshots, by island
   */
  default boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    return false;
  }

  /** Hears of tours from elsewhere, between any two other calls. The board has seen them. */
  default void welcome(List<Tour> tours, Board board) {}

  /** Writes the whole state without changing it. Orders may be outstanding. */
  void save(StateWriter out);
}
