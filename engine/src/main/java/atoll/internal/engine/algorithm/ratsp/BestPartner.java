package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/** RaTSP_GA's choice (§5): the best tour that the topology offers, which on a star is SOL_0. */
final class BestPartner implements Matchmaker {
  private final Partners partners;
  private final byte[] due;

  BestPartner(Setup setup, @Nullable StateReader saved) {
    partners = new Partners(setup, saved);
    due = saved == null ? new byte[setup.islands()] : saved.getBytes();
  }

  @Override
  public void note(int island, Report report, boolean stalled) {
    partners.note(island, report);
    due[island] = (byte) (stalled ? 1 : 0);
  }

  @Override
  public @Nullable Tour partnerFor(int island, Board board) {
    return due[island] == 0 && !partners.scheduled() ? null : partners.partnerFor(island, board);
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    out.putBytes(due);
  }
}
