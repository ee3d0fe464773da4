package atoll.internal.engine.algorithm.regions;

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

/** Improves one tour part by part, in time and memory linear in the cities. */
public final class Regions implements Algorithm {
  static final Parameter<String> INSIDE =
      Parameter.choice(
          "regions.inside",
          List.of("auto", "lk", "eax"),
          "what improves a region; auto is lk for the first passes and eax after");
  static final Parameter<Integer> SIZE =
      Parameter.whole(
          "regions.size",
          0,
          0,
          10_000_000,
          "the cities in a region; 0 suits it to the instance and the islands");

  @Override
  public String name() {
    return "regions";
  }

  @Override
  public String summary() {
    return "deals disjoint parts of the best tour to the islands, for Lin-Kernighan or EAX, with moving borders";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INSIDE, SIZE);
  }

  @Override
  public Set<Trait> handles() {
    return Trait.OF_GRAPHS;
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return 24L * instance.size();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new RegionSearcher(setup);
  }

  @Override
  public RegionStrategy strategy(Setup setup, @Nullable StateReader saved) {
    return new RegionStrategy(setup, saved);
  }
}
