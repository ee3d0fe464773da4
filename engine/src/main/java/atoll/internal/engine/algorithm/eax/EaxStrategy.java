package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs EAX in rounds, each on a new and larger population. It paces the cooling and moves migrants.
 * SOL_0 joins a population only at the round's end, so that an early tour cannot take it over.
 * Before that it visits as a guest, and so improves all along.
 */
public final class EaxStrategy implements Strategy {
  /** A round has about this many epochs, each ending with a migration. */
  private static final int EPOCHS = 40;

  /** An epoch is longer where it would have less work than this for each city of its migrants. */
  private static final int WORK_PER_MIGRANT = 25;

  private static final int LONGEST_EPOCH = 30_000_000;

  /** From this progress on, SOL_0 visits each island so many times in a whole round. */
  private static final double FIRST_VISIT = 0.25;

  private static final int VISITS = 8;

  /** With no stop rule, no round begins that would take an island past this much work. */
  private static final double OWN_BUDGET = 1e9;

  /**
   * With no stop rule, the run ends after this many rounds in a row that do not improve on the one
   * before.
   */
  private static final int IDLE_ROUNDS = 2;

  /** An island's state, beside those that it reports, while it has the order to gather. */
  private static final int GATHERING = 3;

  /**
   * After gathering, an island crosses its best with SOL_0 once more, as that may by then be
   * another island's. These are its states before and during that.
   */
  private static final int TO_MERGE = -1;

  private static final int MERGING = 4;

  private Setup setup;
  private final RoundBudget rounds;
  private final MigrantPool migrantPool;
  private int[] states;

  /** For each island, how many visits were due at its last order. */
  private int[] visits;

  /** A tour that checkpoints of format 1 hold here. The search has no use for it. */
  private @Nullable Tour formerBest;

  private long lengthAtStart = Long.MAX_VALUE;
  private int idleRounds;
  private boolean exhausted;

  public EaxStrategy(Setup setup, @Nullable StateReader saved) {
    this.setup = setup;
    rounds = new RoundBudget(setup, saved);
    migrantPool = new MigrantPool(setup, saved);
    states = saved == null ? new int[setup.islands()] : saved.getInts();
    visits = saved == null ? new int[setup.islands()] : saved.getInts();
    if (saved == null) {
      Arrays.fill(states, EaxSearcher.DONE);
    } else {
      formerBest = Tour.readOptional(saved);
      lengthAtStart = saved.getLong();
      idleRounds = saved.getInt();
      exhausted = saved.getBoolean();
    }
  }

  /** Whether the next order for this island would begin a new round. */
  public boolean betweenRounds(int island) {
    return states[island] == EaxSearcher.DONE
        && Arrays.stream(states).allMatch(state -> state == EaxSearcher.DONE || state == MERGING);
  }

  /** The work of the latest round, seeding aside; 0 before the first. */
  public long roundWork() {
    return rounds.work();
  }

  /** The work for each city that a new round could have in the time left. */
  public double affordable(Board board) {
    return rounds.affordable(board.secondsLeft());
  }

  @Override
  public Order next(int island, Board board) {
    if (betweenRounds(island)) {
      Tour best = board.best();
      lengthAtStart = best == null ? Long.MAX_VALUE : best.length();
      rounds.begin(board.secondsLeft());
      migrantPool.clear();
      Arrays.fill(states, EaxSearcher.SEEDING);
    }
    int tours = rounds.toursPerIsland();
    boolean alone = setup.islands() == 1 || setup.topology() == Topology.NONE;
    int migrants = alone ? 0 : (int) (tours * setup.settings().get(Eax.MIGRATION));
    long share = rounds.work() / setup.islands();
    long least = (long) WORK_PER_MIGRANT * Math.max(1, migrants) * setup.instance().size();
    int work = (int) Math.min(LONGEST_EPOCH, Math.max(least, share / EPOCHS));
    if (states[island] == EaxSearcher.SEEDING) {
      int seeds = rounds.late(board.secondsLeft()) ? 2 : tours;
      return new EaxJob(rounds.number(), tours - migrants, seeds, 0, 0, work, List.of(), null, null)
          .toOrder();
    }
    double from = states[island] == EaxSearcher.COOLING ? rounds.progress(board.secondsLeft()) : 1;
    double stride = rounds.stride((long) work * setup.islands(), from);
    List<Tour> immigrants =
        new ArrayList<>(
            alone
                ? migrantPool.takeBack(island)
                : migrantPool.depart(island, migrants + migrants / 2));
    if (from >= 0.999) {
      from = 1;
      // An island that waits for the others gathers again, but takes SOL_0 only once.
      if (states[island] == EaxSearcher.COOLING
          && board.best() != null
          && setup.topology() != Topology.NONE) {
        immigrants.add(board.best());
      }
      states[island] = states[island] == EaxSearcher.COOLING ? GATHERING : MERGING;
    } else if (from + stride > 1) {
      work = (int) Math.max(1, work * (1 - from) / stride);
    }
    double to = Math.min(1, from + stride);
    return new EaxJob(
            rounds.number(),
            alone ? Integer.MAX_VALUE : tours - migrants,
            tours,
            (float) from,
            (float) to,
            work,
            immigrants,
            guest(island, from, board),
            setup.topology() == Topology.NONE ? null : board.best())
        .toOrder();
  }

  private @Nullable Tour guest(int island, double progress, Board board) {
    int before = visits[island];
    visits[island] = (int) (VISITS * progress);
    boolean due = visits[island] > before && progress >= FIRST_VISIT && progress < 1;
    return due && setup.topology() != Topology.NONE ? board.best() : null;
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    Tour best = board.best();
    formerBest = null;
    int state = states[island] == GATHERING ? TO_MERGE : report.data()[1];
    if (report.data()[0] != rounds.number()) {
      return;
    }
    rounds.note(report.work(), states[island] == EaxSearcher.SEEDING);
    migrantPool.arrive(island, report.tours());
    boolean first =
        state == EaxSearcher.DONE
            && Arrays.stream(states).noneMatch(other -> other == EaxSearcher.DONE);
    states[island] = state;
    if (first && best != null) {
      idleRounds = best.length() < lengthAtStart ? 0 : idleRounds + 1;
      exhausted = idleRounds >= IDLE_ROUNDS || rounds.nextExceeds(OWN_BUDGET);
    }
  }

  @Override
  public boolean resize(Setup changed, Map<Integer, Searcher> retired) {
    int before = states.length;

    setup = changed;
    rounds.resize(changed);
    states = Arrays.copyOf(states, changed.islands());
    visits = Arrays.copyOf(visits, changed.islands());
    Arrays.fill(
        states,
        Math.min(before, states.length),
        states.length,
        Arrays.stream(states, 0, Math.min(before, states.length))
                .allMatch(state -> state == EaxSearcher.DONE)
            ? EaxSearcher.DONE
            : EaxSearcher.SEEDING);
    retired.forEach(
        (island, searcher) ->
            migrantPool.arrive(island, ((EaxSearcher) searcher).savedTours(rounds.number())));
    migrantPool.resize(changed.islands());
    return true;
  }

  @Override
  public boolean converged(Board board) {
    return exhausted
        && Arrays.stream(states)
            .noneMatch(state -> state != EaxSearcher.DONE && state != EaxSearcher.SEEDING);
  }

  @Override
  public void save(StateWriter out) {
    rounds.save(out);
    migrantPool.save(out);
    out.putInts(states);
    out.putInts(visits);
    Tour.saveOptional(formerBest, out);
    out.putLong(lengthAtStart);
    out.putInt(idleRounds);
    out.putBoolean(exhausted);
  }
}
