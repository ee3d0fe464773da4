package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Answers a report past cross_wait with an order to cross, and counts the trials since SOL_0 last
 * changed.
 */
final class RaTspStrategy implements Strategy {
  private final int islands;
  private final Waits waits;
  private final Matchmaker matchmaker;
  private long shortest;
  private long idleTrials;

  RaTspStrategy(Setup setup, Waits waits, Matchmaker matchmaker, @Nullable StateReader saved) {
    this.waits = waits;
    this.matchmaker = matchmaker;
    islands = setup.islands();
    shortest = saved == null ? Long.MAX_VALUE : saved.getLong();
    idleTrials = saved == null ? 0 : saved.getLong();
  }

  @Override
  public Order next(int island, Board board) {
    return Order.crossing(matchmaker.partnerFor(island, board));
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    matchmaker.note(island, report, report.stalled() > waits.cross());
    Tour best = board.best();
    if (best != null && best.length() < shortest) {
      shortest = best.length();
      idleTrials = 0;
    } else {
      idleTrials += report.work();
    }
  }

  @Override
  public boolean converged(Board board) {
    return idleTrials / islands >= waits.stop();
  }

  @Override
  public void save(StateWriter out) {
    matchmaker.save(out);
    out.putLong(shortest);
    out.putLong(idleTrials);
  }
}
