package atoll.internal.engine.island;

import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For strategies: remembers each island's best tour, and finds the one that the topology and the
 * {@link MigrationSettings} offer an island.
 */
public final class Partners {
  private final MigrationSettings migration;

  /** The star needs SOL_0 alone, which keeps the coordinator's memory flat in the island count. */
  private final boolean throughBest;

  private final boolean keepsBests;
  private final @Nullable Tour[] bests;

  /** Saved only where the user says when tours move, which no earlier state has. */
  private final List<IslandStanding> standings = new ArrayList<>();

  private final Rng rng;

  public Partners(Setup setup, @Nullable StateReader saved) {
    migration = new MigrationSettings(setup);
    boolean policy = MigrationSettings.hasPolicy(setup.settings());
    throughBest = setup.topology() == Topology.STAR && !policy;
    keepsBests = policy || (!throughBest && setup.topology() != Topology.NONE);
    bests = new Tour[setup.islands()];
    rng = saved == null ? Rng.stream(setup.seed(), -2) : new Rng(saved.getLong());
    for (int island = 0; island < bests.length; island++) {
      bests[island] = saved == null ? null : Tour.readOptional(saved);
      standings.add(
          saved != null && migration.scheduled() ? IslandStanding.read(saved) : IslandStanding.NEW);
    }
  }

  /** Takes note of each report. */
  public void note(int island, Report report) {
    standings.set(island, standings.get(island).after(report));
    if (report.best() != null && keepsBests) {
      bests[island] = report.best();
    }
  }

  /**
   * Whether the user says when tours move. A strategy then asks for a partner before every epoch.
   */
  public boolean scheduled() {
    return migration.scheduled();
  }

  /** The islands from which one takes tours now; none between two intervals. */
  public int[] sources(int island) {
    return due(island) ? migration.sources(island, standings, rng) : new int[0];
  }

  /** SOL_0 on a star, else the best tour of the island's sources; null if there is none. */
  public @Nullable Tour partnerFor(int island, Board board) {
    if (throughBest) {
      board.noteSenders(island, board.finder());
      return due(island) ? board.best() : null;
    }
    Tour partner = null;
    for (int source : sources(island)) {
      Tour tour = bests[source];
      if (tour != null && tour.beats(partner)) {
        partner = tour;
        board.noteSenders(island, source);
      }
    }
    return partner;
  }

  /** Whether the interval lets an island take tours now. */
  public boolean due(int island) {
    return migration.due(standings.get(island).epochs());
  }

  public Rng rng() {
    return rng;
  }

  public void save(StateWriter out) {
    out.putLong(rng.state());
    for (int island = 0; island < bests.length; island++) {
      Tour.saveOptional(bests[island], out);
      if (migration.scheduled()) {
        standings.get(island).save(out);
      }
    }
  }
}
