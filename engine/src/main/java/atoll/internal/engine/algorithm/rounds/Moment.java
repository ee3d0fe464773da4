package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.support.Rng;
import java.util.function.Function;

/**
 * What an island's next task is made from.
 *
 * @param pace the island's work in a second
 * @param relativePace the same as a multiple of the usual
 * @param views gives SOL_0 as a region sees it now
 */
record Moment(
    Recipe recipe,
    Board board,
    double pace,
    double relativePace,
    Function<CitySet, RegionView> views,
    Rng rng) {
  /** NaN in lockstep, so that no comparison with it holds. */
  double seconds() {
    return board.seconds();
  }

  /** The work that the island can do before the time limit; infinite without one. */
  double workLeft() {
    return pace * board.secondsLeft().orElse(Double.POSITIVE_INFINITY);
  }
}
