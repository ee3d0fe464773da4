package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/** Chooses what an island that is past cross_wait crosses with. */
sealed interface Matchmaker permits BestPartner, StalledPairs {
  /** Takes note of a report, and of whether it leaves the island past cross_wait. */
  void note(int island, Report report, boolean stalled);

  /** The tour that the island is to cross with now, if any. */
  @Nullable Tour partnerFor(int island, Board board);

  void save(StateWriter out);
}
