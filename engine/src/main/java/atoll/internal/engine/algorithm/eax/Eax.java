package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The genetic algorithm with edge assembly crossover, its population spread over the islands. */
public final class Eax implements Algorithm {
  static final Parameter<Integer> POPULATION =
      Parameter.whole(
          "eax.population",
          0,
          0,
          5000,
          "the tours on all the islands together; 0 suits it to each round's work");
  static final Parameter<Integer> EFFORT =
      Parameter.whole(
          "eax.effort",
          9000,
          1,
          100_000_000,
          "the first round's work for each city, on two islands");
  public static final Parameter<Integer> CHILDREN =
      Parameter.whole("eax.children", 30, 1, 1000, "the children of one pair of tours");
  public static final Parameter<Integer> NEIGHBOURS =
      Parameter.whole(
          "eax.neighbours",
          20,
          3,
          64,
          "the near cities tried when seeding and when joining subtours");
  static final Parameter<Double> MIGRATION =
      Parameter.real(
          "eax.migration",
          0.3,
          0,
          0.5,
          "the share of an island's tours that moves on after each epoch");

  /**
   * An island's tours have at most this many cities in all, unless the user sets the population.
   */
  private static final int ROOM = 8_000_000;

  private static final int MOST_TOURS = 500;

  /** The largest share of a population that the strategy gives one island. */
  static int mostTours(Instance instance) {
    return Math.max(8, Math.min(MOST_TOURS, ROOM / instance.size()));
  }

  @Override
  public String name() {
    return "eax";
  }

  @Override
  public String summary() {
    return "edge assembly crossover with entropy-preserving selection, on one population spread over the islands";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POPULATION, EFFORT, CHILDREN, NEIGHBOURS, MIGRATION);
  }

  @Override
  public Set<Trait> handles() {
    return Trait.OF_GRAPHS;
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    int tours = settings.get(POPULATION) > 0 ? settings.get(POPULATION) / 2 : mostTours(instance);
    return (160L + 16L * tours) * instance.size();
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return bytesPerIsland(instance, settings) / 4;
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new EaxSearcher(setup, island, saved);
  }

  @Override
  public EaxStrategy strategy(Setup setup, @Nullable StateReader saved) {
    return new EaxStrategy(setup, saved);
  }
}
