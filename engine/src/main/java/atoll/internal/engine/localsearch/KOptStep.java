package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.MutableTour;

/** A step of any size: it lists the exchanges by recursion, and then asks which of them close. */
final class KOptStep extends Step {
  private final int basis;
  private final Exchange move = new Exchange();
  private final Exchange best = new Exchange();

  KOptStep(Graph graph, Moves moves, MutableTour tour, FlipJournal journal) {
    super(graph, moves, tour, journal);
    basis = moves.basis();
  }

  @Override
  long search(int t1, int t2, long gain) {
    boolean forward = tour.next(t1) == t2;
    move.remove(0, t1, t2, forward, tour.rank(forward ? t1 : t2));
    return extend(1, gain);
  }

  @Override
  void makePromising() {
    System.arraycopy(best.t, 0, promising, 0, promising.length);
    best.makeSequential(basis, journal);
  }

  /**
   * With k edges removed and k − 1 added for a running {@code gain}, adds (from, to) and removes
   * (to, beyond).
   */
  private long extend(int k, long gain) {
    int t1 = move.t[0];
    int from = move.t[2 * k - 1];
    int after = tour.next(from);
    int before = tour.previous(from);
    for (int i = start[from], end = start[from + 1]; i < end; i++) {
      int to = candidates[i];
      long added = gain - distances[i];
      if (added + penalty(t1) <= penalty(to)) {
        break;
      }
      if (to == after || to == before) {
        continue;
      }
      for (int side = 0; side < 2; side++) {
        boolean forward = side == 0;
        int beyond = tour.beside(to, forward ? 1 : -1);
        tried++;
        long removed = added + graph.distance(to, beyond);
        long closed = removed - graph.distance(beyond, t1);
        long open = promiseOf(removed, beyond, removed - closed);
        // Most tries are at full size and end here, before the dearer tests.
        if (k + 1 == basis && closed <= 0 && open <= promise) {
          continue;
        }
        int rank = tour.rank(forward ? to : beyond);
        if (move.removes(k, rank) || graph.isFixed(to, beyond)) {
          continue;
        }
        move.remove(k, to, beyond, forward, rank);
        if (closed > 0 && beyond != t1 && move.closes(k + 1)) {
          move.makeSequential(k + 1, journal);
          return closed;
        }
        if (k + 1 < basis) {
          long saved = extend(k + 1, removed);
          if (saved > 0) {
            return saved;
          }
        } else if (open > promise && beyond != t1 && !isNew(to, beyond) && move.closes(basis)) {
          promise = open;
          closingGain = closed;
          best.copyFrom(move, basis);
        }
      }
    }
    return 0;
  }
}
