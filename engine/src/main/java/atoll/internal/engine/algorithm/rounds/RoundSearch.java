package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.TaskSearcher;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The default search, and the two algorithms that are it with a part left out. */
public final class RoundSearch extends DescribedAlgorithm {
  /** The whole of it. */
  public static final RoundSearch REGIONAL_EAX =
      new RoundSearch(
          "regional-eax",
          "the default search: teams of islands evolve regions of the best tour by edge assembly crossover",
          Parameters.OF_REGIONAL_EAX);

  /** One population of all the cities, and no repairs. */
  public static final RoundSearch EAX =
      new RoundSearch(
          "eax",
          "edge assembly crossover with entropy-preserving selection, on one population spread over the islands",
          Parameters.OF_EAX);

  /** Small regions, each of one island. */
  public static final RoundSearch REGIONS =
      new RoundSearch(
          "regions",
          "deals small disjoint parts of the best tour to the islands, for Lin-Kernighan or EAX, with moving borders",
          List.of(Parameters.INSIDE, Parameters.REGIONS_SIZE));

  private final List<Parameter<?>> parameters;

  private RoundSearch(String name, String summary, List<Parameter<?>> parameters) {
    super(name, summary, Trait.OF_GRAPHS, ONE_A_CORE);
    this.parameters = parameters;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public List<String> warnings(Setup setup) {
    return new Recipe(this, setup).warnings();
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    long size = settings.getOr(Parameters.SIZE, settings.get(Parameters.REGIONS_SIZE));
    long largest = equals(EAX) ? instance.size() : size > 0 ? 2 * size : Tuning.LARGEST_AREA;
    int cities = (int) Math.min(instance.size(), largest);
    int given = settings.get(Parameters.POPULATION);
    return (200L + 8L * (given > 0 ? given / 2 : PopulationPlan.room(cities))) * cities;
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return bytesPerIsland(instance, settings) / 50;
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new TaskSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new RoundStrategy(new Recipe(this, setup), saved);
  }

  /** A strategy that goes on with a search that an earlier release saved, on new searchers. */
  public Strategy continuing(Setup setup, CarriedSearch carried) {
    return RoundStrategy.continuing(new Recipe(this, setup), carried);
  }
}
