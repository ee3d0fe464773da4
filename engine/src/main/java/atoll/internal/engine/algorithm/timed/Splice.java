package atoll.internal.engine.algorithm.timed;

/**
 * A move, as a new arrangement of the positions between two that stay: a list of stretches, each
 * reversed if its first position is above its last. One object is refilled for every move.
 */
final class Splice {
  private static final int MOST_STRETCHES = 3;

  private final int[] firsts = new int[MOST_STRETCHES];
  private final int[] lasts = new int[MOST_STRETCHES];
  private int count;
  private int before;
  private int after;

  /** Begins a move whose stretches will cover the positions strictly between these two. */
  Splice between(int keptBefore, int keptAfter) {
    before = keptBefore;
    after = keptAfter;
    count = 0;
    return this;
  }

  Splice then(int first, int last) {
    firsts[count] = first;
    lasts[count++] = last;
    return this;
  }

  int before() {
    return before;
  }

  int after() {
    return after;
  }

  int count() {
    return count;
  }

  int first(int stretch) {
    return firsts[stretch];
  }

  int last(int stretch) {
    return lasts[stretch];
  }

  /**
   * Writes the cities of an order, as the move would leave them, from after its first kept position
   * up to its second.
   */
  void arrange(int[] order, int[] into) {
    int to = before + 1;
    for (int stretch = 0; stretch < count; stretch++) {
      int step = lasts[stretch] < firsts[stretch] ? -1 : 1;
      for (int at = firsts[stretch]; at != lasts[stretch] + step; at += step) {
        into[to++] = order[at];
      }
    }
    into[to] = order[to];
  }
}
