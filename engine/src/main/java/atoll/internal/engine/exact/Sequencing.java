package atoll.internal.engine.exact;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;

/**
 * Which place may follow which, given the route and the fixed edges. Sets of places are bit masks.
 */
final class Sequencing {
  private static final int ANYONE = -1;

  /** The place where every order begins, or {@link Route#ANY}. */
  final int first;

  final boolean closed;
  private final int everyone;
  private final boolean directed;

  /** For each place, its fixed partners; with directed costs, only the one before it. */
  private final int[] partners;

  /** The places that may only come last. */
  private final int onlyLast;

  Sequencing(Problem problem) {
    Route route = problem.route();
    first = route.origin();
    closed = !route.open();
    everyone = (1 << problem.size()) - 1;
    directed = problem.directed();
    partners = new int[problem.size()];
    int[] pairs = problem.fixedEdges();
    for (int i = 0; i < pairs.length; i += 2) {
      partners[pairs[i + 1]] |= 1 << pairs[i];
      if (!directed) {
        partners[pairs[i]] |= 1 << pairs[i + 1];
      }
    }
    int end = route.end() == Route.ANY ? 0 : 1 << route.end();
    onlyLast = closed && directed ? partners[first] : end;
  }

  /** Whether a path with no set start may begin at the place. */
  boolean mayBegin(int place) {
    return before(0, place) != 0;
  }

  /**
   * The places that may come right before {@code place} once {@code visited} are done. A fixed edge
   * is kept if the later of its places directly follows the earlier, or if it closes the round
   * trip.
   */
  int before(int visited, int place) {
    boolean last = (visited | 1 << place) == everyone;
    if (!last && (onlyLast & 1 << place) != 0) {
      return 0;
    }
    int due = partners[place];
    if (!directed) {
      due &= last && closed ? visited & ~(1 << first) : visited;
    }
    return due == 0 ? ANYONE : Integer.bitCount(due) == 1 ? due & visited : 0;
  }
}
