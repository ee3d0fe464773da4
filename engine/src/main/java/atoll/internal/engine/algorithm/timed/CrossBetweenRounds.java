package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/** Answers the end of an island's round with an order to cross with the topology's partner. */
final class CrossBetweenRounds implements Strategy {
  private final Partners partners;

  /** For each island, the kicks left of its round, which a report gives as its only datum. */
  private final int[] kicksLeft;

  CrossBetweenRounds(Setup setup, @Nullable StateReader saved) {
    kicksLeft = saved == null ? new int[setup.islands()] : saved.getInts();
    partners = new Partners(setup, saved);
  }

  @Override
  public Order next(int island, Board board) {
    boolean due = kicksLeft[island] == 0 || partners.scheduled();
    return Order.crossing(due ? partners.partnerFor(island, board) : null);
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    partners.note(island, report);
    if (report.data().length > 0) {
      kicksLeft[island] = report.data()[0];
    }
  }

  @Override
  public void save(StateWriter out) {
    out.putInts(kicksLeft);
    partners.save(out);
  }
}
