package atoll.internal.engine.algorithm.lk;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Has each island cross with the tour that the topology offers it, whenever that tour is new to it.
 * The search has converged when a whole stretch of work has hardly shortened SOL_0.
 */
final class MergeStrategy implements Strategy {
  /** A stretch that gains no more than this share of the length is a plateau. */
  private static final double LEAST_GAIN = 1e-4;

  private final Partners partners;
  private final long stretch;
  private long work;
  private long lengthBefore = Long.MAX_VALUE;
  private boolean plateau;

  /** For each island, the length of the last tour that it was sent or reported. */
  private final long[] known;

  MergeStrategy(Setup setup, @Nullable StateReader saved) {
    partners = new Partners(setup, saved);
    long cities = setup.instance().size();
    stretch = setup.islands() * Math.max(1500 * cities, Math.min(100_000 * cities, 30_000_000));
    if (saved != null) {
      work = saved.getLong();
      lengthBefore = saved.getLong();
      plateau = saved.getBoolean();
    }
    known = saved == null ? new long[setup.islands()] : saved.getLongs();
  }

  @Override
  public Order next(int island, Board board) {
    Tour partner = partners.partnerFor(island, board);
    if (partner == null || partner.length() == known[island]) {
      return Order.CONTINUE;
    }
    known[island] = partner.length();
    return new Order.Cross(partner);
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    partners.note(island, report);
    work += report.work();
    long best = board.bestLength();
    if (work >= stretch && best < Long.MAX_VALUE) {
      plateau = lengthBefore - best <= LEAST_GAIN * best;
      lengthBefore = best;
      work = 0;
    }
    if (report.best() != null) {
      known[island] = report.best().length();
    }
  }

  @Override
  public boolean converged(Board board) {
    return plateau;
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    out.putLong(work).putLong(lengthBefore).putBoolean(plateau).putLongs(known);
  }
}
