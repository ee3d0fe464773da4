package atoll.internal.prover.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import atoll.internal.prover.tree.ProofPlan;
import atoll.internal.prover.tree.ProofWorker;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A search with its bound beside it. Each island's epoch goes to one or the other. */
public record ProvingAlgorithm(Algorithm search, ProofPlan plan) implements Algorithm {
  /**
   * Roughly what a linear program, its factors and a pool take for each node, and the pool alone.
   */
  private static final long BYTES_PER_NODE = 20_000;

  private static final long SAVED_BYTES_PER_NODE = 1_000;

  @Override
  public String name() {
    return search.name();
  }

  @Override
  public String summary() {
    return search.summary();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return search.parameters();
  }

  @Override
  public List<String> figures() {
    return search.figures();
  }

  @Override
  public Set<Trait> handles() {
    return search.handles();
  }

  @Override
  public Set<Trait> needs() {
    return search.needs();
  }

  @Override
  public int defaultIslands(int cores) {
    return search.defaultIslands(cores);
  }

  @Override
  public int exactUpTo(Problem problem, Settings settings) {
    return search.exactUpTo(problem, settings);
  }

  @Override
  public List<String> warnings(Setup setup) {
    return search.warnings(setup);
  }

  /** A plan of limited work keeps only one or two islands busy, on a small problem. */
  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return search.bytesPerIsland(instance, settings)
        + (plan.unlimited() ? BYTES_PER_NODE * instance.size() : 0);
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return search.snapshotBytes(instance, settings)
        + (plan.unlimited() ? SAVED_BYTES_PER_NODE * instance.size() : 0);
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    Reduction reduction = Reduction.behind(setup.instance());
    ProofWorker worker =
        saved == null
            ? new ProofWorker(reduction.problem())
            : ProofWorker.read(reduction.problem(), saved);
    return new ProvingSearcher(reduction, worker, search.searcher(setup, island, saved));
  }

  @Override
  public ProvingStrategy strategy(Setup setup, @Nullable StateReader saved) {
    return new ProvingStrategy(this, setup, saved);
  }

  /**
   * The strategy that goes on from one that the search saved when it ran alone.
   *
   * @param ordered the islands that owe a report
   * @param finished those that have used up their own budget
   */
  public Strategy adoptedStrategy(
      Setup setup, byte[] saved, IntPredicate ordered, IntPredicate finished) {
    ProvingStrategy both = strategy(setup, null);
    both.adopt(search.strategy(setup, new StateReader(saved)), ordered, finished);
    return both;
  }

  /** The same for a searcher. */
  public Searcher adoptedSearcher(Setup setup, int island, byte[] saved) {
    Reduction reduction = Reduction.behind(setup.instance());
    return new ProvingSearcher(
        reduction,
        new ProofWorker(reduction.problem()),
        search.searcher(setup, island, new StateReader(saved)));
  }

  public static Order adoptedOrder(Order order) {
    return Turn.SEARCH.mark(order);
  }
}
