package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Map;

/**
 * The strategy of {@code regional-eax} as {@code auto} runs it: its saved state begins with a mark
 * that a {@link ChainStrategy}'s never has.
 */
record RegionalChoice(Strategy strategy) implements Strategy {
  /** A chain's state begins with a pass's number, from −1. */
  private static final int MARK = -2;

  /** Reads the mark, if it is there. */
  static boolean marks(StateReader saved) {
    return saved.skipIf(MARK);
  }

  @Override
  public boolean shouldWait(int island, Board board) {
    return strategy.shouldWait(island, board);
  }

  @Override
  public Order next(int island, Board board) {
    return strategy.next(island, board);
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    strategy.absorb(island, report, board);
  }

  @Override
  public boolean converged(Board board) {
    return strategy.converged(board);
  }

  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    return strategy.resize(setup, AutoSearcher.parts(retired, AutoSearcher::regional));
  }

  @Override
  public void save(StateWriter out) {
    out.putInt(MARK);
    strategy.save(out);
  }
}
