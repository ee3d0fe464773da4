package atoll.internal.engine.crossover.eax;

import static atoll.internal.engine.problem.Graph.NONE;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;

/**
 * Makes the tour that is most like some paths, such as what lies in this region of tours of other
 * regions. It is a base tour with every AB-cycle of the paths, and its subtours joined. Where the
 * paths end, the base keeps its own edges. Paths that are a whole tour give just that tour.
 */
public final class EdgeTransfer {
  private static final int REACH = 50;

  private final Graph graph;
  private final Tour base;
  private final Draft draft;
  private final SubtourRepair repair;

  /** For each city its unused edges: two of the base, then two of the paths. */
  private final int[] unused;

  /** For each city, its place on the walk at even and at odd steps. */
  private final int[] onWalk;

  private final IntList walk = new IntList();
  private final IntList removed = new IntList();
  private final IntList added = new IntList();

  public EdgeTransfer(Graph graph, Neighbours neighbours, Tour base) {
    this.graph = graph;
    this.base = base;
    draft = new Draft(graph.size());
    repair = new SubtourRepair(graph, neighbours, draft, REACH);
    unused = new int[4 * graph.size()];
    onWalk = new int[2 * graph.size()];
    Arrays.fill(onWalk, NONE);
  }

  /**
   * The base itself if its subtours cannot be joined.
   *
   * @param links two partners for each city, or {@link Graph#NONE}; an edge stands at both its ends
   */
  public Tour like(int[] links) {
    ArrayTour tour = new ArrayTour(base.cities());
    for (int city = 0; city < graph.size(); city++) {
      for (int side = 0; side < 2; side++) {
        int own = tour.beside(city, 2 * side - 1);
        int other = links[2 * city + side];
        boolean stays =
            own == links[2 * city] || own == links[2 * city + 1] || graph.isFixed(city, own);
        unused[4 * city + side] = stays ? NONE : own;
        unused[4 * city + 2 + side] = other == NONE || tour.joins(city, other) ? NONE : other;
      }
    }
    removed.clear();
    added.clear();
    for (int city = 0; city < graph.size(); city++) {
      walkFrom(city);
    }
    if (added.size() == 0) {
      return base;
    }
    draft.begin(tour);
    for (int i = 0; i < removed.size(); i += 2) {
      draft.remove(removed.get(i), removed.get(i + 1));
    }
    for (int i = 0; i < added.size(); i += 2) {
      draft.add(added.get(i), added.get(i + 1));
    }
    if (repair.repair(1L << 56) == SubtourRepair.FAILED) {
      return base;
    }
    draft.commit();
    return Tour.of(graph, tour.toOrder());
  }

  /**
   * Takes edges of the base and of the paths in turn. Where the walk meets itself it has found a
   * cycle, and at a dead end it gives up its last edge.
   */
  private void walkFrom(int start) {
    walk.add(start);
    onWalk[2 * start] = 0;
    while (walk.size() > 0) {
      int step = walk.size();
      int next = use(walk.get(step - 1), (step & 1) == 1 ? 0 : 2);
      if (next == NONE) {
        shortenWalk(step - 1);
      } else if (onWalk[2 * next + (step & 1)] == NONE) {
        onWalk[2 * next + (step & 1)] = step;
        walk.add(next);
      } else {
        int first = onWalk[2 * next + (step & 1)];
        for (int at = first; at < step; at++) {
          ((at & 1) == 0 ? removed : added)
              .add(walk.get(at), at + 1 < step ? walk.get(at + 1) : next);
        }
        shortenWalk(first + 1);
      }
    }
  }

  /** Uses up one of a city's edges of a kind, and returns its other end. */
  private int use(int city, int kind) {
    int slot = 4 * city + kind + (unused[4 * city + kind] == NONE ? 1 : 0);
    int other = unused[slot];
    if (other != NONE) {
      unused[slot] = NONE;
      unused[4 * other + kind + (unused[4 * other + kind] == city ? 0 : 1)] = NONE;
    }
    return other;
  }

  private void shortenWalk(int kept) {
    for (int step = kept; step < walk.size(); step++) {
      onWalk[2 * walk.get(step) + (step & 1)] = NONE;
    }
    walk.truncate(kept);
  }
}
