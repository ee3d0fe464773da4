package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;

/**
 * Joins the subtours of a {@link Draft} into one tour: again and again, the smallest joins another
 * by the cheapest exchange of two edges.
 *
 * <p>A join never takes a city out of its subtour, so the stretches found at the start say which
 * subtour a city is in throughout.
 */
final class SubtourRepair {
  /** The cost when the subtours cannot be joined within the allowance. */
  static final long FAILED = Long.MAX_VALUE / 4;

  /** A subtour of up to this many cities tries all their neighbours. */
  private static final int SMALL = 5;

  private final Graph graph;
  private final int[] start;
  private final int[] candidates;
  private final long[] distances;
  private final Draft draft;
  private final int reach;

  private final IntList subtourOf = new IntList();
  private final IntList sizes = new IntList();

  /** The best join so far: (a, a′) and (b, b′) give way to (a, b) and (a′, b′). */
  private long cheapest;

  private int joinA;
  private int joinAfterA;
  private int joinB;
  private int joinAfterB;

  private long work;

  /** Joins are sought within {@code reach} cities of each end of a stretch. */
  SubtourRepair(Graph graph, Neighbours neighbours, Draft draft, int reach) {
    this.graph = graph;
    start = neighbours.start();
    candidates = neighbours.cities();
    distances = neighbours.distances();
    this.draft = draft;
    this.reach = reach;
  }

  long work() {
    return work;
  }

  /**
   * Joins the subtours and returns what that added, or {@link #FAILED} as soon as it would pass the
   * allowance.
   */
  long repair(long allowance) {
    int stretches = draft.cut();
    work += 4L * stretches;
    long spent = 0;
    for (int left = findSubtours(stretches); left > 1; left--) {
      int smallest = smallest();
      cheapest = allowance - spent + 1;
      joinA = Graph.NONE;
      for (int stretch = 0; stretch < stretches; stretch++) {
        if (subtourOf.get(stretch) == smallest) {
          scan(stretch, smallest);
        }
      }
      work += stretches / 4;
      if (joinA == Graph.NONE) {
        return FAILED;
      }
      spent += cheapest;
      join(smallest, subtourOf.get(draft.stretchOf(joinB)));
    }
    return spent;
  }

  private int findSubtours(int stretches) {
    subtourOf.fill(stretches, -1);
    sizes.clear();
    for (int first = 0; first < stretches; first++) {
      int size = 0;
      draft.startWalk();
      for (int stretch = first; subtourOf.get(stretch) < 0; stretch = draft.walkOn(stretch)) {
        subtourOf.set(stretch, sizes.size());
        size += draft.length(stretch);
      }
      if (size > 0) {
        sizes.add(size);
      }
    }
    return sizes.size();
  }

  private int smallest() {
    int smallest = 0;
    for (int subtour = 1; subtour < sizes.size(); subtour++) {
      smallest = sizes.get(subtour) < sizes.get(smallest) ? subtour : smallest;
    }
    return smallest;
  }

  private void join(int subtour, int into) {
    draft.remove(joinA, joinAfterA);
    draft.remove(joinB, joinAfterB);
    draft.add(joinA, joinB);
    draft.add(joinAfterA, joinAfterB);
    sizes.set(into, sizes.get(into) + sizes.get(subtour));
    sizes.set(subtour, Integer.MAX_VALUE);
    for (int stretch = 0; stretch < subtourOf.size(); stretch++) {
      if (subtourOf.get(stretch) == subtour) {
        subtourOf.set(stretch, into);
      }
    }
  }

  private void scan(int stretch, int subtour) {
    ArrayTour tour = draft.tour();
    int first = draft.firstPosition(stretch);
    int length = draft.length(stretch);
    boolean thorough = sizes.get(subtour) <= SMALL;
    for (int i = 0; i < length; i++) {
      if (i == reach && length - reach > i) {
        i = length - reach;
      }
      int at = first + i;
      tryJoins(tour.cityAt(at < tour.size() ? at : at - tour.size()), subtour, thorough);
    }
  }

  /**
   * Tries to join city a to its neighbours in other subtours. In a large subtour, (a, b) must by
   * itself keep within half of the best cost so far; a join that fails this is usually found from
   * a′.
   */
  private void tryJoins(int a, int subtour, boolean thorough) {
    int left = draft.link(a, 0);
    int right = draft.link(a, 1);
    long leftSaves = removable(a, left);
    long rightSaves = removable(a, right);
    long most = Math.max(leftSaves, rightSaves);
    work += 2;
    for (int i = start[a], end = start[a + 1]; i < end; i++) {
      long added = distances[i];
      if (!thorough && 2 * (added - most) >= cheapest) {
        return;
      }
      int b = candidates[i];
      if (b == left || b == right || subtourOf.get(draft.stretchOf(b)) == subtour) {
        continue;
      }
      work += 3;
      for (int side = 0; side < 2; side++) {
        int afterB = draft.link(b, side);
        long base = added - removable(b, afterB);
        if (base - leftSaves < cheapest) {
          consider(base - leftSaves + graph.distance(left, afterB), a, left, b, afterB);
        }
        if (base - rightSaves < cheapest) {
          consider(base - rightSaves + graph.distance(right, afterB), a, right, b, afterB);
        }
      }
    }
  }

  /** What removing an edge saves; so little for a fixed edge that no join takes it. */
  private long removable(int a, int b) {
    return graph.isFixed(a, b) ? -Graph.ILLEGAL : graph.distance(a, b);
  }

  private void consider(long cost, int a, int afterA, int b, int afterB) {
    if (cost < cheapest) {
      cheapest = cost;
      joinA = a;
      joinAfterA = afterA;
      joinB = b;
      joinAfterB = afterB;
    }
  }
}
