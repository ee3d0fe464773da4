package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.Eax;
import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.regional.RegionalEax;
import atoll.internal.engine.algorithm.regions.Regions;
import atoll.internal.engine.algorithm.timed.TimedSearch;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The default: the exact method while it is instant, {@code timed} for time-dependent costs, {@code
 * regional-eax} for many points, and otherwise a chain of {@code regions}, {@code eax} and {@code
 * lk} in turn.
 */
public final class Auto implements Algorithm {
  static final Parameter<Boolean> EXACT =
      Parameter.flag("auto.exact", true, "solve a small problem exactly, where that is instant");

  /**
   * Beyond this many cities a population is too slow and too large, and EAX works inside regions.
   */
  static final int MOST_FOR_EAX = 250_000;

  /** From this many points on, {@code regional-eax} runs in place of the chain. */
  private static final int FEWEST_FOR_REGIONAL = 8000;

  private final RegionalEax regional = new RegionalEax();
  private final Regions regions = new Regions();
  private final Eax eax = new Eax();
  private final Lk lk = new Lk();
  private final TimedSearch timed = new TimedSearch();

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "picks and chains the exact method, regional-eax, regions, eax, lk and timed to suit the problem and the budget";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(List.of(EXACT));
    all.addAll(regions.parameters());
    all.addAll(eax.parameters());
    all.addAll(lk.parameters());
    all.addAll(timed.parameters());
    all.addAll(regional.parameters());
    return all.stream().distinct().toList();
  }

  @Override
  public Set<Trait> handles() {
    return EnumSet.allOf(Trait.class);
  }

  @Override
  public int exactUpTo(Problem problem, Settings settings) {
    return settings.get(EXACT) ? Math.max(TRIVIAL, ExactSolver.instantUpTo(problem)) : TRIVIAL;
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return largestPart(instance, settings).bytesPerIsland(instance, settings);
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return largestPart(instance, settings).snapshotBytes(instance, settings);
  }

  private Algorithm largestPart(Instance instance, Settings settings) {
    if (instance instanceof Timetable) {
      return timed;
    }
    return suitsRegional(instance, settings)
        ? regional
        : instance.size() > MOST_FOR_EAX ? regions : eax;
  }

  /** A setting that only the chain's parts have asks for the chain. */
  private boolean suitsRegional(Instance instance, Settings settings) {
    return instance.size() >= FEWEST_FOR_REGIONAL
        && !instance.traits().contains(Trait.NO_COORDINATES)
        && Stream.of(regions, eax, lk)
            .flatMap(part -> part.parameters().stream())
            .noneMatch(
                parameter ->
                    settings.values().containsKey(parameter.key())
                        && !regional.parameters().contains(parameter));
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    if (setup.instance() instanceof Timetable) {
      return timed.searcher(setup, island, saved);
    }
    Searcher forRegions = regions.searcher(setup, island, saved);
    Searcher forEax = eax.searcher(setup, island, saved);
    Searcher forLk = lk.searcher(setup, island, saved);
    // A snapshot from a checkpoint of format 1 ends here.
    return new AutoSearcher(
        forRegions,
        forEax,
        forLk,
        regional.searcher(setup, island, saved == null || saved.atEnd() ? null : saved));
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    if (setup.instance() instanceof Timetable) {
      return timed.strategy(setup, saved);
    }
    // Only the chain has topologies, and only where its population covers all the cities.
    boolean star = setup.topology() == Topology.STAR || setup.instance().size() > MOST_FOR_EAX;
    if (saved == null
        ? star && suitsRegional(setup.instance(), setup.settings())
        : RegionalChoice.marks(saved)) {
      return new RegionalChoice(regional.strategy(setup, saved));
    }
    return new ChainStrategy(
        setup,
        regions.strategy(setup, saved),
        eax.strategy(setup, saved),
        lk.strategy(setup, saved),
        changed -> lk.strategy(changed, null),
        saved);
  }
}
