package atoll.internal.prover.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.tree.ProofAnswer;
import atoll.internal.prover.tree.ProofDealer;
import atoll.internal.prover.tree.ProofPlan;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the islands' epochs between a search and its bound, and passes each new SOL_0 to the
 * proof. Either has all that the other cannot use. In lockstep all the islands take the same turn,
 * so that the search sees the calls that it would see alone.
 */
public final class ProvingStrategy implements Strategy {
  private static final int VERSION = 1;

  /** The island that holds the Held-Karp ascent. */
  private static final int ASCENDING = 0;

  private final Algorithm algorithm;
  private final ProofPlan plan;
  private final Reduction reduction;
  private final ProofDealer dealer;
  private final TurnTaking turns;
  private Strategy search;
  private IntPredicate allowed = island -> true;
  private boolean searchConverged;

  /** That of the last SOL_0 that it has seen, and of the last that the dealer has. */
  private long seenLength = Long.MAX_VALUE;

  private long offeredLength = Long.MAX_VALUE;

  private int slices;
  private boolean ascended;
  private double ascentBound = Double.NEGATIVE_INFINITY;

  /** The islands that the search has had wait since its last report. */
  private final BitSet keptWaiting = new BitSet();

  /** In lockstep, whose the present step is. */
  private boolean searchStep;

  /** It is not saved, so a resumed run tries again. */
  private @Nullable String failure;

  ProvingStrategy(ProvingAlgorithm both, Setup setup, @Nullable StateReader saved) {
    algorithm = both.search();
    plan = both.plan();
    reduction = Reduction.behind(setup.instance());
    if (saved == null) {
      dealer =
          new ProofDealer(reduction.problem(), plan, setup.islands(), Rng.stream(setup.seed(), -2));
      turns = new TurnTaking(setup.islands());
    } else {
      saved.expectVersion(VERSION);
      dealer = ProofDealer.read(reduction.problem(), plan, saved);
      turns = new TurnTaking(saved, setup.ownBudget());
      searchConverged = saved.getBoolean() && setup.ownBudget();
      seenLength = saved.getLong();
      slices = saved.getInt();
      ascended = saved.getBoolean();
      ascentBound = saved.getDouble();
    }
    search = algorithm.strategy(setup, saved);
  }

  /** Goes on with a search that has run alone, of which these islands owe a report. */
  void adopt(Strategy alone, IntPredicate ordered, IntPredicate finished) {
    search = alone;
    for (int island = 0; island < turns.size(); island++) {
      turns.end(island, finished.test(island), Double.NaN);
      if (ordered.test(island)) {
        turns.begin(island, Turn.SEARCH, Double.NaN);
      }
    }
  }

  /** Lets only these islands search, as the run's stop rules say from moment to moment. */
  public void allowSearch(IntPredicate islands) {
    allowed = islands;
  }

  /** For its open cases, its tour and its certificate. */
  public ProofDealer proof() {
    return dealer;
  }

  /** No tour is shorter, in the input's units; minus infinity while nothing is proven. */
  public double bound() {
    return Math.max(ascentBound, dealer.bound());
  }

  /** Why the bound broke off, if it did. */
  public @Nullable String failure() {
    return failure;
  }

  /** Whether the order that the island has is the search's. */
  public boolean isSearching(int island) {
    return turns.of(island) == Turn.SEARCH;
  }

  /** Whether the bound has something for this island to do. */
  public boolean hasTask(int island, Board board) {
    return taskFor(island, board) != Turn.REST;
  }

  /** Whether the bound may still rise with no further search. */
  public boolean isRising(Board board) {
    return hasTask(ASCENDING, board) || turns.isAnyAt(Turn.PROOF) || turns.isAnyAt(Turn.ASCENT);
  }

  private Turn taskFor(int island, Board board) {
    seeBest(board);
    if (failure != null || dealer.isProven()) {
      return Turn.REST;
    }
    // The first tour must not wait for the ascent's set-up.
    if (island == ASCENDING
        && plan.ascent()
        && !ascended
        && (seenLength < Long.MAX_VALUE || !maySearch(island))) {
      return Turn.ASCENT;
    }
    // A mere bound keeps nobody waiting for its cuts, once it has had a first task.
    boolean wanted = plan.branching() || dealer.work() == 0 || searching().findAny().isPresent();
    return wanted && dealer.hasTask() ? Turn.PROOF : Turn.REST;
  }

  private void seeBest(Board board) {
    if (board.bestLength() < seenLength) {
      seenLength = board.bestLength();
      turns.noteGain();
    }
    if (plan.mostWork() > 0 && seenLength < offeredLength) {
      offeredLength = seenLength;
      dealer.offer(reduction.toPlaces(Objects.requireNonNull(board.best()).cities()));
    }
  }

  private IntStream searching() {
    return IntStream.range(0, turns.size()).filter(this::maySearch);
  }

  private boolean maySearch(int island) {
    return !searchConverged && !turns.hasFinished(island) && allowed.test(island);
  }

  /**
   * In async mode. A root is cut a task at a time, so a proof always has one of several islands.
   */
  private boolean isSearchDue(int island) {
    return turns.isSearchDue(island)
        && !(plan.branching() && dealer.standsStill() && turns.isBestSpared(island));
  }

  @Override
  public boolean shouldWait(int island, Board board) {
    boolean task = hasTask(island, board);
    if (!maySearch(island) || (task && !isSearchDue(island))) {
      return !task;
    }
    if (!search.shouldWait(island, board)) {
      return false;
    }
    // As when it runs alone, a search that has all its islands wait must give one an order.
    keptWaiting.set(island);
    if (!turns.isAnyAt(Turn.SEARCH) && searching().allMatch(keptWaiting::get)) {
      return false;
    }
    if (task) {
      turns.passSearch(island);
    }
    return !task;
  }

  @Override
  public Order next(int island, Board board) {
    Turn task = taskFor(island, board);
    boolean lockstep = Double.isNaN(board.seconds());
    if (lockstep && turns.areAllFree()) {
      searchStep = !hasTask(ASCENDING, board) || turns.isSearchDue(island);
    }
    boolean due = lockstep ? searchStep : task == Turn.REST || isSearchDue(island);
    Turn turn = due && maySearch(island) ? Turn.SEARCH : task;
    turns.begin(island, turn, board.seconds());
    return switch (turn) {
      case SEARCH -> turn.mark(search.next(island, board));
      case PROOF -> turn.job(dealer.deal(island));
      case ASCENT -> turn.job(slices + 1);
      case REST -> turn.job();
    };
  }

  @Override
  public void absorb(int island, Report wrapped, Board board) {
    Turn turn = turns.of(island);
    Report report = Turn.unwrapped(wrapped);
    turns.end(island, turn == Turn.SEARCH && report.finished(), board.seconds());
    if (turn == Turn.SEARCH) {
      keptWaiting.clear();
      search.absorb(island, report, board);
    } else if (report.finished()) {
      failure = StateReader.ofWords(report.data()).getText();
      dealer.dismiss(island);
    } else if (turn == Turn.PROOF) {
      dealer.absorb(island, ProofAnswer.of(report.data()));
    } else if (turn == Turn.ASCENT) {
      StateReader in = StateReader.ofWords(report.data());
      ascentBound = Math.max(ascentBound, in.getDouble());
      ascended = in.getBoolean();
      slices++;
    }
    seeBest(board);
  }

  /** Once neither the search nor the bound has more to do. */
  @Override
  public boolean converged(Board board) {
    searchConverged =
        searchConverged
            || turns.haveAllFinished()
            || (turns.hasSearched() && search.converged(board));
    return searchConverged && !isRising(board);
  }

  @Override
  public void welcome(List<Tour> tours, Board board) {
    search.welcome(tours, board);
  }

  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    Map<Integer, Searcher> searchers = new TreeMap<>();
    retired.forEach(
        (island, searcher) -> searchers.put(island, ((ProvingSearcher) searcher).search()));
    if (!search.resize(setup, searchers)) {
      search = algorithm.strategy(setup, null);
    }
    dealer.resize(setup.islands());
    turns.resize(setup.islands());
    return true;
  }

  @Override
  public void save(StateWriter out) {
    dealer.save(out.putInt(VERSION));
    turns.save(out);
    out.putBoolean(searchConverged).putLong(seenLength);
    out.putInt(slices).putBoolean(ascended).putDouble(ascentBound);
    search.save(out);
  }
}
