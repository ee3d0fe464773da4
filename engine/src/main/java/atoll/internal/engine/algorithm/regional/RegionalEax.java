package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Eax;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Order;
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
 * EAX on regions of the best tour, each evolved by a team of islands. It turns cores into time at
 * any size.
 */
public final class RegionalEax implements Algorithm {

  static final Parameter<Integer> EFFORT =
      Parameter.whole(
          "regional-eax.effort",
          2000,
          1,
          2_000_000,
          "the first round's work for each city; unless it is given, few cities for each island raise it");
  static final Parameter<Integer> SIZE =
      Parameter.whole(
          "regional-eax.size",
          0,
          0,
          10_000_000,
          "the cities in a region; 0 suits it to the round and the islands");

  /** Whether an order is one of this algorithm's. */
  public static boolean gave(Order order) {
    return RegionalOrder.is(order);
  }

  @Override
  public String name() {
    return "regional-eax";
  }

  @Override
  public String summary() {
    return "teams of islands evolve regions of the best tour by edge assembly crossover, with moving borders";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EFFORT, SIZE, Eax.CHILDREN, Eax.NEIGHBOURS);
  }

  @Override
  public Set<Trait> handles() {
    return Trait.OF_GRAPHS;
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return Math.min(8L * TeamJob.ROOM, 4200L * instance.size());
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return bytesPerIsland(instance, settings) / 50;
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new RegionalSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new RegionalStrategy(setup, saved);
  }
}
