package atoll.internal.engine.island;

import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * For strategies: remembers each island's best tour, and finds the one that the topology offers an
 * island.
 */
public final class Partners {
  private final Topology topology;
  private final @Nullable Tour[] bests;
  private final Rng rng;

  public Partners(Setup setup, @Nullable StateReader saved) {
    topology = setup.topology();
    bests = new Tour[setup.islands()];
    rng = saved == null ? Rng.stream(setup.seed(), -2) : new Rng(saved.getLong());
    for (int island = 0; saved != null && island < bests.length; island++) {
      bests[island] = Tour.readOptional(saved);
    }
  }

  public void note(int island, Report report) {
    // The star needs SOL_0 alone, which keeps the coordinator's memory flat in the island count.
    if (report.best() != null && topology != Topology.STAR && topology != Topology.NONE) {
      bests[island] = report.best();
    }
  }

  /** SOL_0 on a star, else the best tour of the island's sources; null if there is none. */
  public @Nullable Tour partnerFor(int island, Board board) {
    if (topology == Topology.STAR) {
      return board.best();
    }
    Tour partner = null;
    for (int source : topology.sources(island, bests.length, rng)) {
      Tour tour = bests[source];
      if (tour != null && tour.beats(partner)) {
        partner = tour;
      }
    }
    return partner;
  }

  public void save(StateWriter out) {
    out.putLong(rng.state());
    for (Tour tour : bests) {
      Tour.saveOptional(tour, out);
    }
  }
}
