package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.MutableTour;

/**
 * A step of up to three edges. The order of the cities tells which exchanges close, so it measures
 * half as many as {@link KOptStep} would. "Ahead" is the way from t1 to t2.
 */
final class ThreeOptStep extends Step {
  private int t1;
  private int t2;
  private int ahead;
  private int origin;

  ThreeOptStep(Graph graph, Moves moves, MutableTour tour, FlipJournal journal) {
    super(graph, moves, tour, journal);
  }

  @Override
  long search(int first, int second, long gain) {
    t1 = first;
    t2 = second;
    ahead = tour.next(first) == second ? 1 : -1;
    origin = tour.rank(second);
    int afterT2 = tour.beside(second, ahead);
    long most = gain + penalty(first);
    for (int i = start[second], end = start[second + 1]; i < end; i++) {
      int t3 = candidates[i];
      if (distances[i] + penalty(t3) >= most) {
        break;
      }
      if (t3 != first && t3 != afterT2) {
        for (int way = -1; way <= 1; way += 2) {
          long saved = removeSecond(t3, way, gain - distances[i]);
          if (saved > 0) {
            return saved;
          }
        }
      }
    }
    return 0;
  }

  /**
   * Removes t3's edge behind (−1) or ahead (1). The first leaves one path. The second leaves t2 to
   * t3 as a loop, which the third edge must open.
   */
  private long removeSecond(int t3, int way, long gain) {
    int t4 = tour.beside(t3, way * ahead);
    if (graph.isFixed(t3, t4)) {
      return 0;
    }
    tried++;
    long removed = gain + graph.distance(t3, t4);
    long closed = way < 0 ? removed - graph.distance(t4, t1) : 0;
    if (closed > 0) {
      journal.flip(t1, t2, t4, t3);
      return closed;
    }
    int beyondT4 = tour.beside(t4, way * ahead);
    int placeOfT3 = place(t3);
    long most = removed + penalty(t1);
    for (int i = start[t4], end = start[t4 + 1]; i < end; i++) {
      int t5 = candidates[i];
      if (distances[i] + penalty(t5) >= most) {
        break;
      }
      if (t5 == t3 || t5 == beyondT4) {
        continue;
      }
      tried++;
      // −1 if t5 lies beyond t3 and 0 if not, with no branch to mispredict.
      int outside = (placeOfT3 - place(t5)) >> 31;
      if (way > 0 && outside != 0) {
        continue;
      }
      long added = removed - distances[i];
      long saved = removeThird(t3, t4, t5, tour.beside(t5, (outside | 1) * ahead), added);
      if (saved == 0 && way > 0 && t5 != t2) {
        saved = removeThird(t3, t4, t5, tour.beside(t5, -ahead), added);
      }
      if (saved > 0) {
        return saved;
      }
    }
    return 0;
  }

  private long removeThird(int t3, int t4, int t5, int t6, long gain) {
    long removed = gain + graph.distance(t5, t6);
    long closed = removed - graph.distance(t6, t1);
    long open = promiseOf(removed, t6, removed - closed);
    if ((closed > 0 || (open > promise && !isNew(t5, t6))) && !graph.isFixed(t5, t6)) {
      promise = open;
      closingGain = closed;
      promising[2] = t3;
      promising[3] = t4;
      promising[4] = t5;
      promising[5] = t6;
      if (closed > 0) {
        makePromising();
        return closed;
      }
    }
    return 0;
  }

  /** A number that rises ahead from 0 at t2. */
  private int place(int city) {
    return (tour.rank(city) - origin) * ahead & Integer.MAX_VALUE;
  }

  @Override
  void makePromising() {
    promising[1] = t2;
    int t3 = promising[2];
    int t4 = promising[3];
    int t5 = promising[4];
    int t6 = promising[5];
    if (tour.beside(t3, ahead) != t4) {
      journal.flip(t1, t2, t4, t3);
      journal.flip(t1, t4, t6, t5);
    } else if (tour.beside(t5, ahead) != t6) {
      journal.flip(t1, t2, t6, t5);
      journal.flip(t2, t5, t3, t4);
    } else {
      journal.flip(t1, t2, t5, t6);
      journal.flip(t2, t6, t3, t4);
      journal.flip(t1, t5, t6, t4);
    }
  }
}
