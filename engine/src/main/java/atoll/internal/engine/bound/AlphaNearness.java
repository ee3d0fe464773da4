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

  private static final int POOL_NEIGHBOURS = 8;

  private record CandidatesKey(int k, int effort) {}

  private final SharedWork.Once<Candidates> result = new SharedWork.Once<>();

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
    Neighbours lists = NeighbourLists.quadrant(graph, Math.max(k + 2, POOL_NEIGHBOURS), cancel);
    return shared.result.get(cancel, () -> build(graph, lists, k, effort, cancel));
  }

  private static Candidates build(
      Graph graph, Neighbours lists, int k, int effort, Cancellation cancel) {
    if (graph.size() < Ascent.FEWEST_CITIES) {
      Neighbours all = NeighbourLists.nearest(graph, k, cancel);
      return new Candidates(all, new long[all.cities().length], new long[graph.size()]);
    }
    Ascent ascent = new Ascent(graph, lists, cancel);
    // A matrix's costs may mislead the step sizes, so there the proofs choose among the penalties.
    boolean wary = graph.embedding() == null;
    if (wary) {
      ascent.prove();
    }
    // The proof between the two phases supplies the links between clusters that the lists missed.
    ascent.climb(effort, 2, 0.5, 0.015);
    if (wary) {
      ascent.prove();
      ascent.retreat();
    }
    return select(graph, ascent, Math.min(k, graph.size() - 1), cancel);
  }

  private static Candidates select(Graph graph, Ascent ascent, int k, Cancellation cancel) {
    ascent.buildTree();
    BestEdges best = new BestEdges(graph, k);
    EdgePool pool = ascent.pool();
    for (int edge = 0; edge < pool.size(); edge++) {
      cancel.poll(edge);
      if (!pool.forced(edge)) {
        best.offer(pool.from(edge), pool.to(edge), ascent.alpha(edge), pool.cost(edge));
      }
    }
    Apex apex = ascent.apex();
    for (int city = 0; city < pool.cities(); city++) {
      cancel.poll(city);
      if (apex.cost(city) >= 0) {
        best.offer(city, pool.cities(), apex.alpha(city, ascent.penalties()), apex.cost(city));
      }
    }
    return best.finish(Arrays.stream(ascent.penalties()).mapToLong(Math::round).toArray(), cancel);
  }
}
