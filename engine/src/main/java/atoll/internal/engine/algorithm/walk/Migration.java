package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Before each epoch, sends an island the tour that the topology offers it, if that beats the
 * island's own best.
 */
public final class Migration implements Strategy {
  private final boolean enabled;
  private final Partners partners;
  private final long[] bests;

  /** Unless enabled, the islands stay independent and the coordinator only keeps the best. */
  public Migration(Setup setup, boolean enabled, @Nullable StateReader saved) {
    this.enabled = enabled;
    partners = new Partners(setup, saved);
    bests = saved == null ? new long[setup.islands()] : saved.getLongs();
  }

  @Override
  public Order next(int island, Board board) {
    Tour partner = enabled ? partners.partnerFor(island, board) : null;
    return partner != null && partner.length() < bests[island]
        ? new Order.Migrate(List.of(partner))
        : Order.CONTINUE;
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    if (enabled && report.best() != null) {
      partners.note(island, report);
      bests[island] = report.best().length();
    }
  }

  @Override
  public boolean converged(Board board) {
    return false;
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    out.putLongs(bests);
  }
}
