package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.stream.IntStream;

/**
 * The walk for large problems. The cities take turns, which suits the cache, and each trial would
 * join one to a random member of its neighbour list. The temperature is scaled by how sparse the
 * cities are there, so that towns and countryside freeze together.
 *
 * <p>Invariant: while a pending tour is shorter than the current one, undoing the journal's flips
 * leads back to it. So a run of new records costs no copy.
 */
final class NeighbourWalk extends Walk {
  private final Graph graph;
  private final Rng rng;
  private final Neighbours near;
  private final double[] spacing;
  private final double perEdge;
  private final MutableTour tour;
  private final int[] journal;
  private int logged;
  private int turn;

  NeighbourWalk(Graph graph, Rng rng, Neighbours near, LengthScales scales) {
    this.graph = graph;
    this.rng = rng;
    this.near = near;
    spacing = scales.spacing();
    perEdge = 1 / scales.edge();
    tour = MutableTour.of(IntStream.range(0, graph.size()).toArray());
    journal = new int[4 * (graph.size() / 64 + 8)];
  }

  @Override
  public void load(Tour other) {
    tour.load(other.cities());
    length = other.length();
    turn = rng.nextInt(graph.size());
    watch(0);
  }

  /**
   * A trial would replace (a, b) and (c, d) by (a, c) and (b, d), where b and d both follow or both
   * precede.
   */
  @Override
  public int advance(Acceptance rule, int limit, int wide) {
    for (int refused = 0; refused < limit; refused++) {
      int a = turn;
      turn = a + 1 == spacing.length ? 0 : a + 1;
      int choices = near.count(a);
      if (choices == 0) {
        continue;
      }
      long bits = rng.nextLong();
      int entry = near.start()[a] + (int) (((bits >>> 33) * choices) >>> 31);
      int c = near.cities()[entry];
      boolean forward = (bits & 1L << 32) == 0;
      int b = forward ? tour.next(a) : tour.previous(a);
      int d = forward ? tour.next(c) : tour.previous(c);
      if (b == c || d == a) {
        continue;
      }
      long ab = graph.distance(a, b);
      long bd = graph.distance(b, d);
      long cd = graph.distance(c, d);
      long ac = near.distances()[entry];
      double warmth = (spacing[a] + spacing[b] + spacing[c] + spacing[d]) * perEdge / 4;
      double cost = rule.cost(ab, bd - ab, cd, ac - cd);
      if (rule.mayTake(cost, (int) bits, warmth)
          && rule.takes(cost, (int) bits, warmth)
          && !graph.isFixed(a, b)
          && !graph.isFixed(c, d)) {
        move(a, b, c, d, ac + bd - ab - cd);
        return refused;
      }
    }
    return limit;
  }

  private void move(int a, int b, int c, int d, long rise) {
    if (length == bar) {
      logged = 0;
    } else if (logged == journal.length) {
      keep();
    }
    tour.flip(a, b, c, d);
    if (pending) {
      journal[logged++] = a;
      journal[logged++] = b;
      journal[logged++] = c;
      journal[logged++] = d;
    }
    moved(rise);
  }

  @Override
  Tour copyPending() {
    int end = length == bar ? 0 : logged;
    for (int at = end - 4; at >= 0; at -= 4) {
      tour.flip(journal[at], journal[at + 2], journal[at + 1], journal[at + 3]);
    }
    Tour copy = new Tour(tour.toOrder(), bar);
    for (int at = 0; at < end; at += 4) {
      tour.flip(journal[at], journal[at + 1], journal[at + 2], journal[at + 3]);
    }
    logged = 0;
    return copy;
  }

  @Override
  public Tour current() {
    return new Tour(tour.toOrder(), length);
  }

  @Override
  public int stride() {
    return 1 << 12;
  }
}
