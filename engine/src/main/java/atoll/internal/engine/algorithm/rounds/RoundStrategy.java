package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.Outcome;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.algorithm.tasks.TaskSearcher;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Deals out the passes that {@link Rounds} plans, and applies the changes that come back to SOL_0.
 * It never crosses, unpacks a migrant or handles a whole tour for a report.
 *
 * <p>A pass begins when the one before is done, so that its regions are disjoint. In async mode it
 * does not wait long for an island that has fallen silent: that island hands in what it has
 * whenever it comes back, and then helps the others, as a newcomer does.
 */
final class RoundStrategy implements Strategy {
  private static final int VERSION = 1;

  private final Rng rng;
  private final Rounds rounds;
  private final IslandPaces paces = new IslandPaces();
  private Recipe recipe;

  /** What is left of the present pass, in the one of these that is for its kind. */
  private FirstTourPieces pieces;

  private final KickQueue kicks;
  private final Teams teams;

  /** The islands that owe a report of some work, and those among them that are at the ascent. */
  private final BitSet busy;

  private final BitSet ascending;

  /** Of the present pass: the time of its latest report, and the seconds of its longest epoch. */
  private double lastReportAt = Double.NaN;

  private double longestEpoch;
  private int[] scratch = {};

  RoundStrategy(Recipe recipe, @Nullable StateReader saved) {
    this.recipe = recipe;
    if (saved != null) {
      saved.expectVersion(VERSION);
    }
    rng = saved == null ? recipe.setup().strategyRng() : new Rng(saved.getLong());
    rounds = new Rounds(recipe.setup().graph(), saved);
    pieces = new FirstTourPieces(recipe.setup().graph(), saved);
    kicks = new KickQueue(saved);
    teams = new Teams(saved);
    busy = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
    ascending = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
  }

  static RoundStrategy continuing(Recipe recipe, CarriedSearch carried) {
    RoundStrategy strategy = new RoundStrategy(recipe, null);
    strategy.rounds.carry(carried);
    strategy.teams.carry(carried.populations(), recipe.setup().islands());
    if (carried.pieces() != null) {
      strategy.pieces = carried.pieces();
      strategy.pieces.keep(0);
    }
    return strategy;
  }

  @Override
  public boolean shouldWait(int island, Board board) {
    return !hasWork(island, board);
  }

  @Override
  public Order next(int island, Board board) {
    Task task = hasWork(island, board) ? task(island, board) : new Task.Idle();
    busy.set(island, !(task instanceof Task.Idle));
    ascending.set(island, task instanceof Task.Ascend);
    paces.ordered(island, board.seconds());
    return TaskCodec.order(task);
  }

  /** Begins the next pass if it is time to, and says whether the island has a part in it now. */
  private boolean hasWork(int island, Board board) {
    if (pieces.underWay()) {
      return pieces.claim(island, othersAreSilent(board));
    }
    if (teams.memberAt(island) == null && allDealt() && (passDone() || othersAreSilent(board))) {
      beginPass(board);
      return hasWork(island, board);
    }
    TeamMember member = teams.place(island, moment(island, board));
    return member == null ? !kicks.allDealt() : !teams.shouldWait(member, board.seconds());
  }

  private Task task(int island, Board board) {
    TeamMember member = teams.memberAt(island);
    if (member != null) {
      return member.next(teams.elite(), moment(island, board));
    }
    return pieces.underWay() ? pieces.task(island) : kicks.deal(island, moment(island, board));
  }

  private void beginPass(Board board) {
    teams.endPass();
    kicks.endPass();
    lastReportAt = Double.NaN;
    longestEpoch = 0;
    int islands = recipe.setup().islands();
    // Before the first round the islands are slower than they will be, as Java compiles their code.
    double pace =
        Math.max(
            IntStream.range(0, islands).mapToDouble(paces::of).sum(),
            rounds.beforeFirstRound() ? Tuning.ASSUMED_PACE * islands : 0);
    double[] free =
        IntStream.range(0, islands)
            .filter(each -> !busy.get(each))
            .mapToDouble(paces::relative)
            .toArray();
    Pass pass = rounds.next(new Situation(recipe, board, free, pace, !ascending.isEmpty(), rng));
    if (pass instanceof Pass.Pieces first) {
      pieces.begin(islands, first.ascent());
    } else if (pass instanceof Pass.Kicking kicking) {
      kicks.begin(kicking);
    } else {
      teams.begin((Pass.Populations) pass, rounds.lastRoundGained(), board);
    }
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    if (awaited().anyMatch(other -> other == island) && paces.since(island, board.seconds()) >= 0) {
      lastReportAt = board.seconds();
      longestEpoch = Math.max(longestEpoch, paces.since(island, board.seconds()));
    }
    busy.clear(island);
    ascending.clear(island);
    Outcome outcome = TaskCodec.outcome(report);
    if (outcome instanceof Outcome.Piece piece) {
      pieces.arrive(island, piece.cities(), board);
    } else if (outcome instanceof Outcome.Kicked kicked) {
      paces.measure(island, report.work(), board.seconds());
      rounds.note(report.work(), board.apply(kicked.change(), island, false));
      kicks.release(island);
    } else if (outcome instanceof Outcome.Bred bred) {
      MemberOffers offers = Objects.requireNonNull(teams.memberAt(island)).offers;
      absorb(island, offers.absorb(report, bred, recipe), report.work(), board);
    }
  }

  private void absorb(int island, Outcome.Bred outcome, long work, Board board) {
    TeamMember member = Objects.requireNonNull(teams.memberAt(island));
    double now = board.seconds();
    if (member.showsPace()) {
      paces.measure(island, work, now);
    }
    long gain = board.apply(outcome.change(), island, true);
    rounds.note(work, gain);
    teams.keep(member.team, outcome.kept());
    boolean taken = gain >= outcome.change().gain(recipe.setup().graph());
    double visit = Tuning.VISIT_EFFORT / paces.of(island) * member.team.region.size();
    double patience = Tuning.MIGRANT_PATIENCE * paces.since(island, now) + visit;
    if (member.absorb(outcome, taken, now + patience)) {
      teams.release(island);
    }
  }

  private boolean allDealt() {
    return kicks.allDealt() && !teams.haveVacancy();
  }

  /** The islands that the present pass still waits for. */
  private IntStream awaited() {
    return Stream.of(pieces.atWork(), kicks.atWork(), teams.atWork()).flatMapToInt(each -> each);
  }

  private boolean passDone() {
    return !pieces.underWay() && allDealt() && awaited().findAny().isEmpty();
  }

  /** Whether every island that the pass still waits for has been too long at its order. */
  private boolean othersAreSilent(Board board) {
    double patience =
        (pieces.underWay() ? Tuning.FIRST_PATIENCE_SECONDS : Tuning.PATIENCE_SECONDS)
            + Tuning.PATIENCE * longestEpoch;
    return board.seconds() - lastReportAt > patience
        && awaited().allMatch(island -> paces.since(island, board.seconds()) > patience);
  }

  /** They wait in the archive for the next round. */
  @Override
  public void welcome(List<Tour> tours, Board board) {
    tours.forEach(tour -> board.archive().add(tour, Integer.MAX_VALUE));
  }

  @Override
  public boolean converged(Board board) {
    return rounds.exhausted(recipe)
        && passDone()
        && (board.archive().tours().isEmpty() || !recipe.breeds());
  }

  /** New islands find work by themselves. The tours of those that go stay with their teams. */
  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    for (int island = setup.islands(); island < recipe.setup().islands(); island++) {
      teams.retire(island, (TaskSearcher) retired.get(island));
      kicks.release(island);
      busy.clear(island);
      ascending.clear(island);
    }
    pieces.keep(setup.islands());
    recipe = new Recipe(recipe.algorithm(), setup);
    return true;
  }

  private Moment moment(int island, Board board) {
    return new Moment(
        recipe,
        board,
        paces.of(island),
        paces.relative(island),
        region -> view(region, board),
        rng);
  }

  private RegionView view(CitySet region, Board board) {
    scratch = scratch.length == 0 ? new int[recipe.cities()] : scratch;
    return RegionView.of(board.layout(), region, scratch);
  }

  @Override
  public void save(StateWriter out) {
    out.putInt(VERSION).putLong(rng.state());
    rounds.save(out);
    pieces.save(out);
    kicks.save(out);
    teams.save(out);
    out.putLongs(busy.toLongArray()).putLongs(ascending.toLongArray());
  }
}
