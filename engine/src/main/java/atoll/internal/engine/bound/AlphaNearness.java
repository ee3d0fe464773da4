package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.SharedWork;
import java.util.Arrays;

/**
 * Helsgaun's α-nearness: an edge is as promising as the lightest 1-tree that contains it, under
 * penalties from a short {@link Ascent}.
 */
public final class AlphaNearness {
  /** Enough iterations for good candidates; more gain little. */
  public static final int DEFAULT_EFFORT = 50;

  /** A short ascent with no proof, for a search so brief that the full one would be much of it. */
  public static final int QUICK_EFFORT = 20;

  private static final int POOL_NEIGHBOURS = 8;
  private static final int MATRIX_POOL_NEIGHBOURS = 14;

  private record CandidatesKey(int k, int effort) {}

  private final SharedWork.Once<Candidates> result = new SharedWork.Once<>();

  /**
   * A matrix's ascent, which is kept: its proofs look at every pair, and it serves any number of
   * candidates.
   */
  private static final class MatrixAscent {
    final SharedWork.Once<Ascent> climbed = new SharedWork.Once<>();
  }

  private record MatrixAscentKey(int effort) {}

  private AlphaNearness() {}

  /**
   * Up to k candidates for each city, built once for a process. The hub is listed only where its α
   * earns it a place, and a city with two fixed edges nowhere.
   *
   * @param effort the number of iterations of the ascent
   */
  public static Candidates candidates(Graph graph, int k, int effort, Cancellation cancel) {
    AlphaNearness shared =
        graph.shared(new CandidatesKey(k, effort), AlphaNearness.class, AlphaNearness::new);
    // Threads that ask together share at least this step.
    Neighbours lists =
        NeighbourLists.quadrant(
            graph,
            Math.max(
                k + (graph.embedding() == null ? 2 : 1),
                graph.embedding() == null ? MATRIX_POOL_NEIGHBOURS : POOL_NEIGHBOURS),
            cancel);
    return shared.result.get(cancel, () -> build(graph, lists, k, effort, cancel));
  }

  private static Candidates build(
      Graph graph, Neighbours lists, int k, int effort, Cancellation cancel) {
    if (graph.size() < Ascent.FEWEST_CITIES) {
      Neighbours all = NeighbourLists.nearest(graph, k, cancel);
      int entries = all.cities().length;
      return new Candidates(all, new long[entries], new float[entries], new long[graph.size()]);
    }
    int wanted = Math.min(k, graph.size() - 1);
    if (graph.embedding() != null || k + 2 > MATRIX_POOL_NEIGHBOURS) {
      return select(graph, climb(graph, lists, effort, cancel), wanted, cancel);
    }
    Ascent kept =
        graph
            .shared(new MatrixAscentKey(effort), MatrixAscent.class, MatrixAscent::new)
            .climbed
            .get(cancel, () -> climb(graph, lists, effort, cancel));
    // Selecting is short, and uses the ascent's own arrays.
    synchronized (kept) {
      return select(graph, kept, wanted, Cancellation.NEVER);
    }
  }

  private static Ascent climb(Graph graph, Neighbours lists, int effort, Cancellation cancel) {
    Ascent ascent = new Ascent(graph, lists, cancel);
    // A matrix's costs may mislead the step sizes, so there the proofs choose among the penalties.
    boolean wary = graph.embedding() == null;
    if (wary) {
      ascent.prove();
    }
    // The proof between the two phases supplies the links between clusters that the lists missed.
    ascent.climb(effort, effort > QUICK_EFFORT ? 2 : 1, 0.5, 0.015);
    if (wary) {
      ascent.prove();
      ascent.retreat();
    }
    return ascent;
  }

  private static Candidates select(Graph graph, Ascent ascent, int k, Cancellation cancel) {
    ascent.buildTree(cancel);
    BestEdges best = new BestEdges(graph, k);
    EdgePool pool = ascent.pool();
    for (int edge = 0; edge < pool.size(); edge++) {
      cancel.poll(edge);
      if (!pool.forced(edge)) {
        best.offer(
            pool.from(edge),
            pool.to(edge),
            ascent.alpha(edge),
            pool.cost(edge),
            ascent.share(edge));
      }
    }
    Apex apex = ascent.apex();
    for (int city = 0; city < pool.cities(); city++) {
      cancel.poll(city);
      if (apex.cost(city) >= 0) {
        best.offer(city, pool.cities(), apex.alpha(city, ascent.penalties()), apex.cost(city), 0);
      }
    }
    return best.finish(Arrays.stream(ascent.penalties()).mapToLong(Math::round).toArray(), cancel);
  }
}
