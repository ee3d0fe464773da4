package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.support.Rng;

/**
 * What is known when a pass is planned.
 *
 * @param paces the relative pace of each island that is free for it
 * @param pace the work of all the islands in a second
 * @param ascending whether some island is still at the ascent that the first round needs
 */
record Situation(
    Recipe recipe, Board board, double[] paces, double pace, boolean ascending, Rng rng) {
  int islands() {
    return paces.length;
  }

  double meanEdge() {
    return (double) board.bestLength() / recipe.cities();
  }

  /** Infinite without a limit, and in lockstep. */
  double secondsLeft() {
    return board.secondsLeft().orElse(Double.POSITIVE_INFINITY);
  }

  /** The effort on all the cities that the time left would pay for. */
  double affordable() {
    return secondsLeft() * pace / recipe.cities();
  }
}
