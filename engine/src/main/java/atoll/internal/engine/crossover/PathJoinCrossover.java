package atoll.internal.engine.crossover;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;

/**
 * Joins two parents' paths at one random city. The child grows from it at both ends in turn,
 * backwards along the first parent and forwards along the second, and an end stops at a city that
 * the child already has. The cities left over follow in random order.
 */
public final class PathJoinCrossover {
  private PathJoinCrossover() {}

  public static Tour cross(Graph graph, Tour first, Tour second, Rng rng) {
    int size = first.size();
    int back = rng.nextInt(size);
    int origin = first.cities()[back];
    int ahead = Permutations.indexOf(second.cities(), origin);
    // The child is a ring: the second parent's path fills it from the front, the first's from the
    // back.
    int[] child = new int[size];
    boolean[] taken = new boolean[size];
    child[0] = origin;
    taken[origin] = true;
    int low = 1;
    int high = size;
    boolean backOpen = true;
    boolean aheadOpen = true;
    while (backOpen || aheadOpen) {
      back = (back == 0 ? size : back) - 1;
      backOpen = backOpen && take(first.cities()[back], taken);
      if (backOpen) {
        child[--high] = first.cities()[back];
      }
      ahead = ahead + 1 == size ? 0 : ahead + 1;
      aheadOpen = aheadOpen && take(second.cities()[ahead], taken);
      if (aheadOpen) {
        child[low++] = second.cities()[ahead];
      }
    }
    int[] rest = new int[high - low];
    for (int city = 0, found = 0; found < rest.length; city++) {
      if (!taken[city]) {
        rest[found++] = city;
      }
    }
    rng.shuffle(rest);
    System.arraycopy(rest, 0, child, low, rest.length);
    return graph.hasFixedEdges() ? withFixedEdges(graph, child, first) : Tour.of(graph, child);
  }

  private static boolean take(int city, boolean[] taken) {
    boolean free = !taken[city];
    taken[city] = true;
    return free;
  }

  /** Moves each path of fixed edges, whole, to where the order first reaches one of its ends. */
  private static Tour withFixedEdges(Graph graph, int[] order, Tour onlyTour) {
    int[] mended = new int[order.length];
    boolean[] taken = new boolean[order.length];
    int filled = 0;
    for (int end : order) {
      int city = graph.fixedPartner(end, 1) == Graph.NONE ? end : Graph.NONE;
      while (city != Graph.NONE && take(city, taken)) {
        mended[filled++] = city;
        int partner = graph.fixedPartner(city, 0);
        city = partner != Graph.NONE && taken[partner] ? graph.fixedPartner(city, 1) : partner;
      }
    }
    // No path has an end when the fixed edges are themselves a tour.
    return filled == 0 ? onlyTour : Tour.of(graph, mended);
  }
}
