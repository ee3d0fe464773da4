package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.EaxStrategy;
import atoll.internal.engine.algorithm.regions.RegionStrategy;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens with {@code regions} for a fair tour at once, then runs rounds of {@code eax} while there
 * is time for one. {@code lk} has a short turn between rounds, which finds what EAX misses among
 * many equal edges, and any time too short for a round.
 */
final class ChainStrategy implements Strategy {
  private static final int REGIONS = 0;
  private static final int EAX = 1;
  private static final int LK = 2;

  /** Below this many cities EAX's first round is over before anyone could use an opening. */
  private static final int FEWEST_FOR_OPENING = 2000;

  /** From this many cities on, the first round is so long that the opening makes all its kicks. */
  private static final int FEWEST_FOR_KICKS = 50_000;

  /** With less work than this for each city, a round of EAX does worse than kicks. */
  private static final double LEAST_EFFORT = 3000;

  /**
   * The work of {@code lk}'s turn, as a share of the cooling before. On a matrix its candidates,
   * which come from the lower bound, are far better than the nearest cities.
   */
  private static final double LK_SHARE = 0.25;

  private static final double LK_SHARE_ON_MATRIX = 2;

  private final int cities;
  private final double lkShare;
  private final RegionStrategy regions;
  private final EaxStrategy eax;
  private final Function<Setup, Strategy> newLk;
  private List<Strategy> parts;

  /** For each island, the part that gave its last order. */
  private int[] serving;

  /** The work of {@code lk} since the last round began. */
  private long kicked;

  /** Whether {@code eax} has reported a tour. */
  private boolean seeded;

  ChainStrategy(
      Setup setup,
      RegionStrategy regions,
      EaxStrategy eax,
      Strategy lk,
      Function<Setup, Strategy> newLk,
      @Nullable StateReader saved) {
    this.newLk = newLk;
    cities = setup.instance().size();
    lkShare =
        setup.instance().traits().contains(Trait.NO_COORDINATES) ? LK_SHARE_ON_MATRIX : LK_SHARE;
    this.regions = regions;
    this.eax = eax;
    parts = List.of(regions, eax, lk);
    serving = saved == null ? new int[setup.islands()] : saved.getInts();
    kicked = saved == null ? 0 : saved.getLong();
    seeded = saved != null && saved.getBoolean();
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
    if (cities > Auto.MOST_FOR_EAX) {
      return REGIONS;
    }

    if (!seeded && cities >= FEWEST_FOR_OPENING) {
      // The first seed waits for the ascent, which one thread does. The last island sees to that.
      boolean free = island == serving.length - 1 && regions.passesDealt() >= openingPasses();
      return free && timeForRound(board) ? EAX : REGIONS;
    }
    if (!eax.betweenRounds(island)) {
      return EAX;
    }
    return kicked < lkShare * eax.roundWork() || !timeForRound(board) ? LK : EAX;
  }

  private boolean timeForRound(Board board) {
    return eax.affordable(board) >= LEAST_EFFORT;
  }

  private int openingPasses() {
    if (cities >= FEWEST_FOR_KICKS) {
      return RegionStrategy.LK_PASSES;
    }
    return serving.length > 1 ? 0 : 1;
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    kicked += serving[island] == LK ? report.work() : 0;
    seeded |= serving[island] == EAX;
    parts.get(serving[island]).absorb(island, report, board);
  }

  @Override
  public boolean converged(Board board) {
    return (cities > Auto.MOST_FOR_EAX ? regions : eax).converged(board);
  }

  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    serving = Arrays.copyOf(serving, setup.islands());
    parts = List.of(regions, eax, newLk.apply(setup));
    return regions.resize(setup, Map.of())
        && eax.resize(setup, AutoSearcher.parts(retired, AutoSearcher::eax));
  }

  @Override
  public void save(StateWriter out) {
    parts.forEach(part -> part.save(out));
    out.putInts(serving);
    out.putLong(kicked);
    out.putBoolean(seeded);
  }
}
