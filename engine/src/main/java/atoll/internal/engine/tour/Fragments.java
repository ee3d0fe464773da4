package atoll.internal.engine.tour;

import static atoll.internal.engine.problem.Graph.NONE;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Paths that cover all the cities and grow into a tour. They begin as the fixed edges. */
final class Fragments {
  private final Graph graph;

  /** Two for each city; the first is used first. */
  private final int[] links;

  /** For an end of a path its other end, for a lone city itself, and for an inner city NONE. */
  private final int[] otherEnd;

  private int count;

  Fragments(Graph graph) {
    this.graph = graph;
    count = graph.size();
    links = new int[2 * count];
    otherEnd = new int[count];
    Arrays.fill(links, NONE);
    Arrays.setAll(otherEnd, city -> city);
    // Where the fixed edges are a whole tour, the last is refused here and closes the one path.
    for (int i = 0; i < links.length && graph.hasFixedEdges(); i++) {
      int partner = graph.fixedPartner(i / 2, i % 2);
      if (partner > i / 2) {
        join(i / 2, partner);
      }
    }
  }

  int count() {
    return count;
  }

  int otherEnd(int city) {
    return otherEnd[city];
  }

  /** Adds an edge if it links the ends of two different paths. */
  void join(int a, int b) {
    int beyondA = otherEnd[a];
    int beyondB = otherEnd[b];
    if ((beyondA | beyondB) < 0 || beyondA == b) {
      return;
    }
    links[beyondA == a ? 2 * a : 2 * a + 1] = b;
    links[beyondB == b ? 2 * b : 2 * b + 1] = a;
    otherEnd[a] = NONE;
    otherEnd[b] = NONE;
    otherEnd[beyondA] = beyondB;
    otherEnd[beyondB] = beyondA;
    count--;
  }

  /**
   * Lays the paths end to end: by their lower ends, each entered at its nearer end; or with a
   * generator, in a random order and any legal direction.
   */
  int[] toOrder(@Nullable Rng rng) {
    int[] ends = new int[count];
    for (int city = 0, found = 0; found < count; city++) {
      if (otherEnd[city] >= city) {
        ends[found++] = city;
      }
    }
    if (rng != null) {
      rng.shuffle(ends);
    }
    int[] order = new int[otherEnd.length];
    int filled = 0;
    for (int end : ends) {
      boolean turn = false;
      if (filled > 0 && otherEnd[end] != end) {
        long straight = graph.distance(order[filled - 1], end);
        long turned = graph.distance(order[filled - 1], otherEnd[end]);
        turn =
            (rng == null || Math.max(straight, turned) == Graph.ILLEGAL)
                ? turned < straight
                : rng.nextBoolean();
      }
      for (int city = turn ? otherEnd[end] : end, before = NONE; city != NONE; ) {
        order[filled++] = city;
        int after = links[2 * city] ^ links[2 * city + 1] ^ before;
        before = city;
        city = after;
      }
    }
    return order;
  }
}
