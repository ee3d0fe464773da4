package atoll.internal.engine.island;

import atoll.internal.engine.support.StateWriter;

/**
 * An algorithm's part in the coordinator: it reads reports and decides orders, deterministically.
 *
 * <p>For each island, {@link #next} and {@link #absorb} alternate, {@code next} first, and every
 * order is answered. In lockstep all the islands get their orders, in island order, and then all
 * the reports are absorbed in that order. In async mode each report is absorbed and answered as it
 * comes.
 */
public interface Strategy {
  /** The island's next order. */
  Order next(int island, Board board);

  /**
   * Takes note of a report, whose best tour the board has already seen. The report of a cancelled
   * epoch comes here too.
   */
  void absorb(int island, Report report, Board board);

  /** Whether the search has converged. Asked only when the run has no stop rule. */
  boolean converged(Board board);

  /** Writes the whole state without changing it. Orders may be outstanding. */
  void save(StateWriter out);
}
