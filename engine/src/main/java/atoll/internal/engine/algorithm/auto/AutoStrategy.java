package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.EaxStrategy;
import atoll.internal.engine.algorithm.regions.RegionStrategy;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * Opens with quick passes of {@code regions} for a good tour at once, then runs rounds of {@code
 * eax} while there is time for one.
 */
final class AutoStrategy implements Strategy {
  /** Below this many cities EAX's first round is over before anyone could use an opening. */
  private static final int FEWEST_FOR_OPENING = 2000;

  private static final int OPENING_PASSES = 2;

  /** With less work than this for each city, a round of EAX does worse than kicks. */
  private static final double LEAST_EFFORT = 1500;

  private final int cities;
  private final RegionStrategy regions;
  private final EaxStrategy eax;

  /** For each island, 1 if its last order came from {@code eax}. */
  private final int[] breeding;

  AutoStrategy(Setup setup, RegionStrategy regions, EaxStrategy eax, @Nullable StateReader saved) {
    cities = setup.instance().size();
    this.regions = regions;
    this.eax = eax;
    breeding = saved == null ? new int[setup.islands()] : saved.getInts();
  }

  @Override
  public Order next(int island, Board board) {
    breeding[island] = breeds(island, board) ? 1 : 0;
    return strategyOf(island).next(island, board);
  }

  private boolean breeds(int island, Board board) {
    if (cities > Auto.MOST_FOR_EAX
        || (cities >= FEWEST_FOR_OPENING && regions.passesDealt() < OPENING_PASSES)) {
      return false;
    }
    return !eax.betweenRounds(island) || eax.affordable(board) >= LEAST_EFFORT;
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    strategyOf(island).absorb(island, report, board);
  }

  private Strategy strategyOf(int island) {
    return breeding[island] == 1 ? eax : regions;
  }

  @Override
  public boolean converged(Board board) {
    return (cities > Auto.MOST_FOR_EAX ? regions : eax).converged(board);
  }

  @Override
  public void save(StateWriter out) {
    regions.save(out);
    eax.save(out);
    out.putInts(breeding);
  }
}
