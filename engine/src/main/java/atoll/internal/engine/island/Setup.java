package atoll.internal.engine.island;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the searchers and the strategy of one run start from. It is the same on every
 * machine.
 *
 * @param ownBudget true when the run has no stop rule, so that the algorithm ends it: by its
 *     paper's budget or on convergence. Otherwise no searcher reports itself finished.
 * @param initial the user's starting tour, which is also the first SOL_0
 */
public record Setup(
    Instance instance,
    Settings settings,
    long seed,
    int islands,
    Topology topology,
    boolean ownBudget,
    @Nullable Tour initial) {
  /** The instance, for algorithms that do not handle time-dependent costs. */
  public Graph graph() {
    return (Graph) instance;
  }

  /** The user's starting tour, unless there is none or one that was built is shorter. */
  public Tour initialOr(Tour built) {
    return initial == null || built.beats(initial) ? built : initial;
  }

  public Setup withIslands(int count) {
    return new Setup(instance, settings, seed, count, topology, ownBudget, initial);
  }

  public Rng islandRng(int island) {
    return Rng.stream(seed, island);
  }

  public Rng strategyRng() {
    return Rng.stream(seed, -1);
  }
}
