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
import atoll.internal.prover.tree.ProofAnswer;
import atoll.internal.prover.tree.ProofDealer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Shares the islands' epochs between a search and a proof, and passes each new SOL_0 to the proof.
 * The search has every other epoch while it gains, few once it has stalled, and all that the proof
 * cannot use.
 */
public final class ProvingStrategy implements Strategy {
  private static final int VERSION = 1;

  /**
   * The search has stalled after twice its epochs up to its last gain, and so many more for each
   * island.
   */
  private static final int PATIENCE = 10;

  private static final int PROOF_TURNS_WHEN_STALLED = 15;

  /**
   * An island's present turn, its proof turns since it searched, and whether its search has
   * finished.
   */
  private record IslandTurns(Turn turn, int proofTurns, boolean finished) {
    void save(StateWriter out) {
      out.putText(turn.name()).putInt(proofTurns).putBoolean(finished);
    }

    static IslandTurns read(StateReader in) {
      return new IslandTurns(Turn.valueOf(in.getText()), in.getInt(), in.getBoolean());
    }
  }

  private final Algorithm algorithm;
  private final Reduction reduction;
  private final ProofDealer dealer;
  private final List<IslandTurns> islands = new ArrayList<>();
  private Strategy search;
  private boolean searchConverged;
  private long searchEpochs;
  private long epochsAtGain;

  /** That of the last SOL_0 that the dealer has seen. */
  private long offeredLength = Long.MAX_VALUE;

  ProvingStrategy(ProvingAlgorithm both, Setup setup, @Nullable StateReader saved) {
    algorithm = both.search();
    reduction = Reduction.behind(setup.instance());
    if (saved == null) {
      dealer =
          new ProofDealer(
              reduction.problem(), both.plan(), setup.islands(), Rng.stream(setup.seed(), -2));
      setIslands(setup.islands());
    } else {
      saved.expectVersion(VERSION);
      dealer = ProofDealer.read(reduction.problem(), both.plan(), saved);
      islands.addAll(saved.getList(IslandTurns::read));
      searchConverged = saved.getBoolean() && setup.ownBudget();
      islands.replaceAll(
          own -> new IslandTurns(own.turn, own.proofTurns, own.finished && setup.ownBudget()));
      searchEpochs = saved.getLong();
      epochsAtGain = saved.getLong();
      offeredLength = saved.getLong();
    }
    search = algorithm.strategy(setup, saved);
  }

  /** Half of the new islands begin with the proof. */
  private void setIslands(int count) {
    islands.subList(Math.min(count, islands.size()), islands.size()).clear();
    while (islands.size() < count) {
      islands.add(new IslandTurns(Turn.REST, islands.size() % 2, false));
    }
  }

  /** For its bound, its open cases, its tour and its certificate. */
  public ProofDealer proof() {
    return dealer;
  }

  private void offerBest(Board board) {
    if (board.bestLength() < offeredLength) {
      offeredLength = board.bestLength();
      epochsAtGain = searchEpochs;
      dealer.offer(reduction.toPlaces(Objects.requireNonNull(board.best()).cities()));
    }
  }

  private Turn turnOf(int island, Board board) {
    offerBest(board);
    IslandTurns own = islands.get(island);
    boolean searching = !searchConverged && !own.finished && !dealer.isProven();
    boolean stalled = searchEpochs > 2 * epochsAtGain + (long) PATIENCE * islands.size();
    if (dealer.hasTask()
        && (!searching || own.proofTurns < (stalled ? PROOF_TURNS_WHEN_STALLED : 1))) {
      return Turn.PROOF;
    }
    return searching ? Turn.SEARCH : Turn.REST;
  }

  @Override
  public boolean shouldWait(int island, Board board) {
    Turn turn = turnOf(island, board);
    if (turn == Turn.SEARCH && isAnySearching() && search.shouldWait(island, board)) {
      IslandTurns own = islands.get(island);
      islands.set(
          island, new IslandTurns(own.turn, dealer.hasTask() ? 0 : own.proofTurns, own.finished));
      return !dealer.hasTask();
    }
    return turn == Turn.REST;
  }

  /** The search may have an island wait only while another has an order of its own. */
  private boolean isAnySearching() {
    return islands.stream().anyMatch(own -> own.turn == Turn.SEARCH);
  }

  @Override
  public Order next(int island, Board board) {
    Turn turn = turnOf(island, board);
    IslandTurns own = islands.get(island);
    int proofTurns = turn == Turn.PROOF ? own.proofTurns + 1 : 0;
    islands.set(island, new IslandTurns(turn, proofTurns, own.finished));
    return turn.mark(
        turn == Turn.SEARCH
            ? search.next(island, board)
            : new Order.Job(List.of(), turn == Turn.PROOF ? dealer.deal(island) : new int[0]));
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    IslandTurns own = islands.get(island);
    boolean finished = own.finished;
    if (own.turn == Turn.SEARCH) {
      Report plain = Turn.unwrapped(report);
      finished = plain.finished();
      searchEpochs++;
      search.absorb(island, plain, board);
    } else if (own.turn == Turn.PROOF) {
      dealer.absorb(island, ProofAnswer.of(report.data()));
    }
    islands.set(island, new IslandTurns(Turn.REST, own.proofTurns, finished));
  }

  /** Once the tour is proven, or neither the search nor the proof has more to do. */
  @Override
  public boolean converged(Board board) {
    offerBest(board);
    searchConverged =
        searchConverged
            || islands.stream().allMatch(IslandTurns::finished)
            || search.converged(board);
    return dealer.isProven()
        || (searchConverged && (dealer.isOver() || dealer.order().length == 0));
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
    setIslands(setup.islands());
    return true;
  }

  @Override
  public void save(StateWriter out) {
    dealer.save(out.putInt(VERSION));
    out.putList(islands, IslandTurns::save)
        .putBoolean(searchConverged)
        .putLong(searchEpochs)
        .putLong(epochsAtGain)
        .putLong(offeredLength);
    search.save(out);
  }
}
