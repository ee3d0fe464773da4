package atoll.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * What a {@link Strategy} knows of the search. It is valid until the call that was given it
 * returns.
 */
public final class Board {
  private final StrategyAdapter state;
  private final atoll.internal.engine.island.Board board;

  Board(StrategyAdapter state, atoll.internal.engine.island.Board board) {
    this.state = state;
    this.board = board;
  }

  /** The number of islands. */
  public int islands() {
    return state.islands();
  }

  /** The best tour so far; at first, the tour that the islands start from. */
  public Tour best() {
    return state.best(board);
  }

  /** The tour that an island last returned; at first, the one that it starts from. */
  public Tour latest(int island) {
    return state.latest(island);
  }

  /**
   * The tour that the {@code topology} setting offers an island: the best of all on a star, the
   * best of its neighbours' on the others, and none if it has no neighbours. A {@link
   * MigrationPolicy} may choose other neighbours.
   */
  public Optional<Tour> partner(int island) {
    return state.partner(island, board);
  }

  /** The epochs done, by all the islands together, since the best tour last changed. */
  public long epochsSinceBest() {
    return state.epochsSinceBest();
  }

  /** The strategy's own generator, which derives from the seed and is saved in checkpoints. */
  public RandomGenerator random() {
    return state.random();
  }
}
