package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.NeighbourLists;

/**
 * The ascent as a source of proven bounds. It runs on a sparse pool of edges, but only 1-trees of
 * the complete graph count as proof, and each adds the edges it found missing to the pool.
 */
public final class HeldKarp {
  public static final int FEWEST_CITIES = Ascent.FEWEST_CITIES;
  private static final int POOL_NEIGHBOURS = 12;

  private final Ascent ascent;

  public HeldKarp(Graph graph, Cancellation cancel) {
    ascent = new Ascent(graph, NeighbourLists.quadrant(graph, POOL_NEIGHBOURS, cancel), cancel);
  }

  /** A step of 1 moves a leaf's penalty by about a short edge's length. */
  public void step(double size) {
    ascent.climb(1, 1, size, size);
  }

  /** The best bound so far, in search units, with that of the present penalties. */
  public double prove() {
    ascent.prove();
    return ascent.proven();
  }

  /** Goes back to the penalties of the best proof. */
  public void retreat() {
    ascent.retreat();
  }
}
