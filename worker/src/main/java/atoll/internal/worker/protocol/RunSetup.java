package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.island.ProvingAlgorithm;
import atoll.internal.prover.tree.ProofPlan;
import org.jspecify.annotations.Nullable;

/**
 * What a worker needs, besides the problem, to derive the coordinator's {@link Setup}.
 *
 * @param run counts the coordinator's runs
 * @param share about how many of the islands the worker will get
 * @param proof null if the search runs alone
 */
public record RunSetup(
    int run,
    String algorithm,
    Settings settings,
    long seed,
    int islands,
    Topology topology,
    boolean ownBudget,
    @Nullable Tour initial,
    int share,
    Precision precision,
    @Nullable ProofPlan proof) {
  public static RunSetup of(int run, Algorithm algorithm, Setup setup, int share) {
    return new RunSetup(
        run,
        algorithm.name(),
        setup.settings(),
        setup.seed(),
        setup.islands(),
        setup.topology(),
        setup.ownBudget(),
        setup.initial(),
        share,
        Reduction.behind(setup.instance()).precision(),
        algorithm instanceof ProvingAlgorithm both ? both.plan() : null);
  }

  /** What the islands run, given the search of that name. */
  public Algorithm around(Algorithm search) {
    return proof == null ? search : new ProvingAlgorithm(search, proof);
  }

  public Setup setup(Problem problem) {
    Instance instance = Reduction.of(problem, precision).instance();
    return new Setup(instance, settings, seed, islands, topology, ownBudget, initial);
  }
}
