package atoll.internal.engine.algorithm.ordinal;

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
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Kurihara's GA for time-dependent costs. It only measures whole tours, so any round trip will do.
 */
public final class OrdinalGenetic extends DescribedAlgorithm {
  static final Parameter<Integer> POPULATION =
      Parameter.whole("ga-ordinal.population", 270, 2, 100_000, "Np: the tours on each island");
  static final Parameter<Double> CROSSOVER =
      Parameter.real("ga-ordinal.crossover", 0.6, 0, 1, "Pc: the chance that a pair has children");
  static final Parameter<Double> MUTATION =
      Parameter.real("ga-ordinal.mutation", 0.06, 0, 1, "Pm: the chance of a mutation");
  static final Parameter<String> MUTATE =
      Parameter.choice(
          "ga-ordinal.mutate",
          List.of("gene", "tour"),
          "what has that chance: each gene, or each tour for one gene");
  static final Parameter<Double> ELITE =
      Parameter.real("ga-ordinal.elite", 0.05, 0, 1, "the share of the tours that always survive");
  static final Parameter<Boolean> DRAW_AGAIN =
      Parameter.flag(
          "ga-ordinal.draw-again", false, "whether selection may draw one tour several times");
  static final Parameter<Double> TAKEOVER =
      Parameter.real(
          "ga-ordinal.takeover",
          0.4,
          0,
          1,
          "a population ends when its best tour makes up this share of it");
  static final Parameter<Integer> GENERATIONS =
      Parameter.whole(
          "ga-ordinal.generations",
          1000,
          1,
          Integer.MAX_VALUE,
          "a population ends after this many generations");
  static final Parameter<Integer> EPOCH_GENERATIONS =
      Parameter.whole(
          "ga-ordinal.epoch-generations",
          50,
          1,
          1_000_000,
          "the most generations between two migrations");

  /** Decoding a city costs about as much as this many steps of a chain. */
  private static final double STEPS_PER_CITY = 10;

  public OrdinalGenetic() {
    super(
        "ga-ordinal",
        "a genetic algorithm on ordinal codes, with one-point crossover, for time-dependent costs",
        Set.of(Trait.TIME_DEPENDENT, Trait.ASYMMETRIC, Trait.FORBIDDEN_LEGS, Trait.NO_COORDINATES),
        1);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(
        List.of(
            POPULATION,
            CROSSOVER,
            MUTATION,
            MUTATE,
            ELITE,
            DRAW_AGAIN,
            TAKEOVER,
            GENERATIONS,
            EPOCH_GENERATIONS),
        MigrationSettings.OF_POPULATIONS);
  }

  @Override
  public List<String> warnings(Setup setup) {
    Settings settings = setup.settings();
    double steps =
        STEPS_PER_CITY
            * setup.instance().size()
            * settings.get(POPULATION)
            * settings.get(GENERATIONS)
            * setup.islands();
    return Warnings.ofBudget(name(), setup, steps).toList();
  }

  /** Before selection, children and mutants can make the population four times as large. */
  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return 4L * Integer.BYTES * settings.get(POPULATION) * instance.size();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new OrdinalSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return Migration.ofPopulations(setup, saved);
  }
}
