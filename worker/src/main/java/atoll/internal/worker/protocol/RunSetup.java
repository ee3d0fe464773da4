package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * What a worker needs, besides the problem, to derive the coordinator's {@link Setup}.
 *
 * @param run counts the coordinator's runs
 * @param share about how many of the islands the worker will get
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
    int share) {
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
        share);
  }

  public Setup setup(Instance instance) {
    return new Setup(instance, settings, seed, islands, topology, ownBudget, initial);
  }
}
