package atoll.internal.engine.algorithm.ga;

import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.algorithm.walk.Warnings;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The GA that is set against SA (§2.1): mutation only improves a tour, and crossover is the way out
 * of a local minimum. Each island is one population.
 */
public final class Genetic extends DescribedAlgorithm {
  static final Parameter<Integer> POPULATION =
      Parameter.whole("ga.population", 100, 3, 100_000, "the tours on each island");
  static final Parameter<Double> CULL_SHARE =
      Parameter.real(
          "ga.cull-share",
          0.3,
          0,
          1,
          "the share of the tours that children replace in each generation");
  static final Parameter<Double> MUTATION_SHARE =
      Parameter.real(
          "ga.mutation-share",
          0.2,
          0,
          1,
          "the share of the tours that get a round of improving 2-opt trials");
  static final Parameter<Formula> ROUND_TRIALS =
      Formula.counting("ga.round-trials", "96", "Mi: the trials in a round");
  static final Parameter<Formula> GENERATIONS =
      Formula.counting("ga.generations", "500", "the length of a run with no stop rule");
  static final Parameter<Formula> EPOCH_GENERATIONS =
      Formula.counting(
          "ga.epoch-generations", "3200/N", "the generations between two migrations, at least 1");

  public Genetic() {
    super(
        "ga",
        "a genetic algorithm that joins two parents' paths and mutates only by improving 2-opt moves",
        Chain.HANDLES,
        1);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(
        List.of(
            POPULATION, CULL_SHARE, MUTATION_SHARE, ROUND_TRIALS, GENERATIONS, EPOCH_GENERATIONS),
        MigrationSettings.OF_POPULATIONS);
  }

  @Override
  public List<String> warnings(Setup setup) {
    Settings settings = setup.settings();
    double size = setup.instance().size();
    double stepsPerTour =
        settings.get(CULL_SHARE) * size
            + settings.get(MUTATION_SHARE) * (size + settings.get(ROUND_TRIALS).count(setup, 0));
    double steps =
        stepsPerTour
            * settings.get(POPULATION)
            * settings.get(GENERATIONS).count(setup, 1)
            * setup.islands();
    return Warnings.ofBudget(name(), setup, steps).toList();
  }

  /** The population, and a snapshot of it. */
  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return (64 + 2L * Integer.BYTES * settings.get(POPULATION)) * instance.size();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new GeneticSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return Migration.ofPopulations(setup, saved);
  }
}
