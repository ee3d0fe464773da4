package atoll.internal.engine.localsearch;

import atoll.internal.engine.tour.Neighbours;

/**
 * The moves that a Lin-Kernighan search tries.
 *
 * @param neighbours the edges that it may add, lightest first under the penalties
 * @param penalties a number for each city that steers the gain criterion, from the Held-Karp
 *     ascent; empty for none
 * @param basis the edges exchanged in one step, searched in full: 3 covers 2-opt and Or-opt, 5 is
 *     Helsgaun's
 * @param depth the most steps in one chain
 */
public record Moves(Neighbours neighbours, long[] penalties, int basis, int depth) {
  public static Moves plain(Neighbours neighbours, int basis, int depth) {
    return new Moves(neighbours, new long[0], basis, depth);
  }
}
