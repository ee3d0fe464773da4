package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * RaTSP_GA0's choice (§4.1): two islands that are both past cross_wait, one a source of the other,
 * each cross with the other's current tour.
 */
final class StalledPairs implements Matchmaker {
  private final Topology topology;
  private final Rng rng;

  /** The current tour of each stalled island that has no partner yet. */
  private final @Nullable Tour[] waiting;

  /** The partner's tour, for each island that was chosen and has not yet had its order. */
  private final @Nullable Tour[] promised;

  /** Whose tours those are. Only the history asks, so this is not saved. */
  private final int[] suitors;

  StalledPairs(Setup setup, @Nullable StateReader saved) {
    suitors = new int[setup.islands()];
    Arrays.fill(suitors, Board.NO_ISLAND);
    topology = setup.topology();
    rng = saved == null ? setup.strategyRng() : new Rng(saved.getLong());
    waiting = new Tour[setup.islands()];
    promised = new Tour[setup.islands()];
    for (int island = 0; saved != null && island < waiting.length; island++) {
      waiting[island] = Tour.readOptional(saved);
      promised[island] = Tour.readOptional(saved);
    }
  }

  @Override
  public void note(int island, Report report, boolean stalled) {
    boolean free = stalled && promised[island] == null && !report.finished();
    waiting[island] = free ? report.tours().get(0) : null;
  }

  @Override
  public @Nullable Tour partnerFor(int island, Board board) {
    Tour partner = promised[island];
    promised[island] = null;
    if (waiting[island] == null) {
      board.noteSenders(island, suitors[island]);
      return partner;
    }
    int[] candidates =
        Arrays.stream(topology.sources(island, waiting.length, rng))
            .filter(source -> waiting[source] != null)
            .toArray();
    if (candidates.length == 0) {
      return null;
    }
    int other = candidates[rng.nextInt(candidates.length)];
    board.noteSenders(island, other);
    partner = waiting[other];
    suitors[other] = island;
    promised[other] = waiting[island];
    waiting[other] = null;
    waiting[island] = null;
    return partner;
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    for (int island = 0; island < waiting.length; island++) {
      Tour.saveOptional(waiting[island], out);
      Tour.saveOptional(promised[island], out);
    }
  }
}
