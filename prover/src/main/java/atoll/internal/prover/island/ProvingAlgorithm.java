package atoll.internal.prover.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import atoll.internal.prover.tree.ProofPlan;
import atoll.internal.prover.tree.ProofWorker;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A search with a proof beside it. Each island's epoch goes to one or the other. */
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
  public Set<Trait> handles() {
    Set<Trait> both = EnumSet.copyOf(Trait.OF_GRAPHS);
    both.retainAll(search.handles());
    return both;
  }

  @Override
  public Set<Trait> needs() {
    return search.needs();
  }

  @Override
  public int defaultIslands(int cores) {
    return search.defaultIslands(cores);
  }

  /** The exact method writes no certificate. */
  @Override
  public int exactUpTo(Problem problem, Settings settings) {
    return plan.certified() ? TRIVIAL : search.exactUpTo(problem, settings);
  }

  @Override
  public List<String> warnings(Setup setup) {
    return search.warnings(setup);
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return search.bytesPerIsland(instance, settings) + BYTES_PER_NODE * instance.size();
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return search.snapshotBytes(instance, settings) + SAVED_BYTES_PER_NODE * instance.size();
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
}
