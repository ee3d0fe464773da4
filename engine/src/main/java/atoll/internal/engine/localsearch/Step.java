package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.MutableTour;
import java.util.Arrays;

/**
 * One step of a Lin-Kernighan chain: with (t1, t2) removed, a search of the sequential moves whose
 * running gain stays positive under the penalties.
 */
abstract sealed class Step permits ThreeOptStep, KOptStep {
  /**
   * The share of the way back to t1 that counts against a move, in 64ths. It grows along the chain.
   */
  private static final int FIRST_HOMING = 4;

  private static final int MOST_HOMING = 24;

  final Graph graph;
  final int[] start;
  final int[] candidates;
  final long[] distances;
  final MutableTour tour;
  final FlipJournal journal;
  private final long[] penalties;

  /** For each city, the last chain that added an edge at it. */
  private final int[] joinedIn;

  private int chain;
  private int homing;

  /** The cities t1, t2, … of the most promising move that does not yet pay. */
  final int[] promising;

  /** How that move ranks, and what closing it gains (0 or less). */
  long promise;

  long closingGain;

  long tried;

  Step(Graph graph, Moves moves, MutableTour tour, FlipJournal journal) {
    this.graph = graph;
    this.tour = tour;
    this.journal = journal;
    start = moves.neighbours().start();
    candidates = moves.neighbours().cities();
    distances = moves.neighbours().distances();
    penalties = moves.penalties();
    joinedIn = new int[graph.size()];
    promising = new int[2 * moves.basis()];
  }

  static Step of(Graph graph, Moves moves, MutableTour tour, FlipJournal journal) {
    return moves.basis() == 3
        ? new ThreeOptStep(graph, moves, tour, journal)
        : new KOptStep(graph, moves, tour, journal);
  }

  /**
   * Makes the first move that shortens the tour and returns the saving. Without one it returns 0,
   * having noted the best full-sized move that beats {@link #promise}.
   */
  abstract long search(int t1, int t2, long gain);

  abstract void makePromising();

  /**
   * Chains up to {@code depth} steps from the edge (t1, second) and returns the saving. After a
   * saving of 0 the caller must undo the flips.
   */
  final long chain(int t1, int second, int depth) {
    if (++chain == Integer.MAX_VALUE) {
      Arrays.fill(joinedIn, 0);
      chain = 1;
    }
    int t2 = second;
    closingGain = 0;
    for (int step = 1; ; step++) {
      // After the last step nothing is promising enough.
      long none = step == depth ? Long.MAX_VALUE : Long.MIN_VALUE;
      promise = none;
      homing = Math.min(MOST_HOMING, FIRST_HOMING + step / 2);
      long saved = search(t1, t2, graph.distance(t1, t2) + closingGain);
      if (saved > 0 || promise == none) {
        return saved;
      }
      makePromising();
      for (int end = 1; end < promising.length - 1; end++) {
        joinedIn[promising[end]] = chain;
      }
      t2 = promising[promising.length - 1];
    }
  }

  /**
   * How promising a move is. A chain that has strayed from t1 seldom closes, however much it has
   * gained, so a share of the way back counts against it.
   *
   * @param gain the running gain once the edge at {@code end} is removed
   * @param home the distance from there to t1
   */
  final long promiseOf(long gain, int end, long home) {
    return 8 * (gain + penalty(end)) - ((home * homing) >> 3);
  }

  final long penalty(int city) {
    return penalties.length == 0 ? 0 : penalties[city];
  }

  /** Whether this chain may have added the edge, and so must not go on by removing it. */
  final boolean isNew(int a, int b) {
    return joinedIn[a] == chain && joinedIn[b] == chain;
  }
}
