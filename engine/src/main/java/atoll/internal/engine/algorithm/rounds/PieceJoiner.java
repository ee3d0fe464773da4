package atoll.internal.engine.algorithm.rounds;

import java.util.stream.IntStream;

/**
 * Joins round trips through consecutive ranges of cities into one. Cities are numbered along a
 * space-filling curve, so each range is a compact area whose last city is near the first of the
 * next.
 */
final class PieceJoiner {
  private PieceJoiner() {}

  /** Where each of so many equal ranges begins, and the last ends. */
  static int[] bounds(int cities, int pieces) {
    return IntStream.rangeClosed(0, pieces)
        .map(piece -> (int) ((long) cities * piece / pieces))
        .toArray();
  }

  /**
   * Goes out through each piece as far as its highest city, and comes back through the rest of
   * each.
   *
   * @param cities each piece's round trip from its lowest city on, in place of its range
   */
  static int[] join(int[] cities, int[] bounds) {
    int[] tour = new int[cities.length];
    int out = 0;
    int back = tour.length;
    for (int piece = 0; piece + 1 < bounds.length; piece++) {
      int turn = bounds[piece];
      while (cities[turn] != cities[0] + bounds[piece + 1] - 1) {
        turn++;
      }
      int outward = turn + 1 - bounds[piece];
      int homeward = bounds[piece + 1] - turn - 1;
      System.arraycopy(cities, bounds[piece], tour, out, outward);
      System.arraycopy(cities, turn + 1, tour, back - homeward, homeward);
      out += outward;
      back -= homeward;
    }
    return tour;
  }
}
