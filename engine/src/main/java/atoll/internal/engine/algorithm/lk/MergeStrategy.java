package atoll.internal.engine.algorithm.lk;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Plateau;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Has each island cross with the tour that the topology offers it, whenever that tour is new to it.
 */
final class MergeStrategy implements Strategy {
  private final Partners partners;
  private final Plateau plateau;

  /** For each island, the length of the last tour that it was sent or reported. */
  private final long[] known;

  MergeStrategy(Setup setup, @Nullable StateReader saved) {
    partners = new Partners(setup, saved);
    long cities = setup.instance().size();
    plateau =
        new Plateau(
            setup.islands() * Math.max(1500 * cities, Math.min(100_000 * cities, 30_000_000)),
            1e-4,
            saved);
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
    plateau.note(report, board);
    if (report.best() != null) {
      known[island] = report.best().length();
    }
  }

  @Override
  public boolean converged(Board board) {
    return plateau.reached();
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    plateau.save(out);
    out.putLongs(known);
  }
}
