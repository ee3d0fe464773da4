package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.EaxStrategy;
import atoll.internal.engine.algorithm.regions.RegionStrategy;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens with a pass of {@code regions} for a fair tour at once, then runs rounds of {@code eax}
 * while there is time for one. {@code lk} has a short turn between rounds, which finds what EAX
 * misses among many equal edges, and any time too short for a round.
 */
final class AutoStrategy implements Strategy {
  private static final int REGIONS = 0;
  private static final int EAX = 1;
  private static final int LK = 2;

  /** Below this many cities EAX's first round is over before anyone could use an opening. */
  private static final int FEWEST_FOR_OPENING = 2000;

  /** With less work than this for each city, a round of EAX does worse than kicks. */
  private static final double LEAST_EFFORT = 10_000;

  /**
   * The work of {@code lk}'s turn, as a share of the round before. On a matrix its candidates,
   * which come from the lower bound, are far better than the nearest cities.
   */
  private static final double LK_SHARE = 0.1;

  private static final double LK_SHARE_ON_MATRIX = 1;

  private final int cities;
  private final double lkShare;
  private final RegionStrategy regions;
  private final EaxStrategy eax;
  private final List<Strategy> parts;

  /** For each island, the part that gave its last order. */
  private final int[] serving;

  /** The work of {@code lk} since the last round began. */
  private long kicked;

  AutoStrategy(
      Setup setup,
      RegionStrategy regions,
      EaxStrategy eax,
      Strategy lk,
      @Nullable StateReader saved) {
    cities = setup.instance().size();
    lkShare =
        setup.instance().traits().contains(Trait.NO_COORDINATES) ? LK_SHARE_ON_MATRIX : LK_SHARE;
    this.regions = regions;
    this.eax = eax;
    parts = List.of(regions, eax, lk);
    serving = saved == null ? new int[setup.islands()] : saved.getInts();
    kicked = saved == null ? 0 : saved.getLong();
  }

  @Override
  public Order next(int island, Board board) {
    serving[island] = choose(island, board);
    if (serving[island] == EAX && eax.betweenRounds(island)) {
      kicked = 0;
    }
    return parts.get(serving[island]).next(island, board);
  }

  private int choose(int island, Board board) {
    if (cities > Auto.MOST_FOR_EAX
        || (cities >= FEWEST_FOR_OPENING && regions.passesDealt() == 0)) {
      return REGIONS;
    }
    if (!eax.betweenRounds(island)) {
      return EAX;
    }
    return kicked < lkShare * eax.roundWork() || eax.affordable(board) < LEAST_EFFORT ? LK : EAX;
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    kicked += serving[island] == LK ? report.work() : 0;
    parts.get(serving[island]).absorb(island, report, board);
  }

  @Override
  public boolean converged(Board board) {
    return (cities > Auto.MOST_FOR_EAX ? regions : eax).converged(board);
  }

  @Override
  public void save(StateWriter out) {
    parts.forEach(part -> part.save(out));
    out.putInts(serving);
    out.putLong(kicked);
  }
}
