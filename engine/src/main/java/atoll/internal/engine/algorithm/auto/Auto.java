package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.Eax;
import atoll.internal.engine.algorithm.eax.EaxJob;
import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.regions.RegionJob;
import atoll.internal.engine.algorithm.regions.Regions;
import atoll.internal.engine.algorithm.timed.TimedSearch;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The default: the exact method while it is instant, {@code timed} for time-dependent costs, and
 * otherwise {@code regions}, {@code eax} and {@code lk} in turn.
 */
public final class Auto implements Algorithm {
  static final Parameter<Boolean> EXACT =
      Parameter.flag("auto.exact", true, "solve a small problem exactly, where that is instant");

  /**
   * Beyond this many cities a population is too slow and too large, and EAX works inside regions.
   */
  static final int MOST_FOR_EAX = 250_000;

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
    return "picks and chains the exact method, regions, eax, lk and timed to suit the problem and the budget";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(List.of(EXACT));
    all.addAll(regions.parameters());
    all.addAll(eax.parameters());
    all.addAll(lk.parameters());
    all.addAll(timed.parameters());
    return all;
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
    Algorithm largest =
        instance instanceof Timetable ? timed : instance.size() > MOST_FOR_EAX ? regions : eax;
    return largest.bytesPerIsland(instance, settings);
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    if (setup.instance() instanceof Timetable) {
      return timed.searcher(setup, island, saved);
    }
    return new Switch(
        regions.searcher(setup, island, saved),
        eax.searcher(setup, island, saved),
        lk.searcher(setup, island, saved));
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    if (setup.instance() instanceof Timetable) {
      return timed.strategy(setup, saved);
    }
    return new AutoStrategy(
        setup,
        regions.strategy(setup, saved),
        eax.strategy(setup, saved),
        lk.strategy(setup, saved),
        saved);
  }

  /** Hands each order to the searcher that it is for. */
  private record Switch(Searcher regions, Searcher eax, Searcher lk) implements Searcher {
    @Override
    public Report epoch(Order order, Cancellation cancellation) {
      return (EaxJob.is(order) ? eax : RegionJob.is(order) ? regions : lk)
          .epoch(order, cancellation);
    }

    @Override
    public void save(StateWriter out) {
      regions.save(out);
      eax.save(out);
      lk.save(out);
    }
  }
}
