package atoll.internal.engine.island;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Runs the islands in lockstep on the calling thread. It defines what lockstep means: the actors
 * must give the same tour, and their cost is measured against it.
 */
public final class PlainLoop {
  private final boolean ownBudget;
  private final Strategy strategy;
  private final Board board;
  private final List<Searcher> searchers = new ArrayList<>();
  private final List<Integer> active = new ArrayList<>();
  private long work;

  public PlainLoop(Algorithm algorithm, Setup setup) {
    ownBudget = setup.ownBudget();
    strategy = algorithm.strategy(setup, null);
    board = new Board(setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);
    if (setup.initial() != null) {
      board.offer(setup.initial(), Board.NO_ISLAND, false);
    }
    for (int island = 0; island < setup.islands(); island++) {
      searchers.add(algorithm.searcher(setup, island, null));
      active.add(island);
    }
  }

  /** Gives every unfinished island one epoch, and says whether the run goes on. */
  public boolean step() {
    List<Integer> islands = List.copyOf(active);
    List<Order> orders = new ArrayList<>();
    islands.forEach(island -> orders.add(strategy.next(island, board)));
    for (int i = 0; i < islands.size(); i++) {
      Integer island = islands.get(i);
      Report report = searchers.get(island).epoch(orders.get(i), Cancellation.NEVER);
      work += report.work();
      board.receive(island, report, strategy);
      if (report.finished()) {
        active.remove(island);
      }
    }
    return !active.isEmpty() && !(ownBudget && strategy.converged(board));
  }

  /** Steps until the run ends by itself or has had this many more epochs, and returns SOL_0. */
  public Tour run(long epochs) {
    long left = epochs;
    while (left > 0 && step()) {
      left--;
    }
    return best();
  }

  public Tour best() {
    return Objects.requireNonNull(board.best(), "no island has reported a tour");
  }

  /** The work of all the islands so far. */
  public long work() {
    return work;
  }
}
