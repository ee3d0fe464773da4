package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.rounds.RoundSearch;
import atoll.internal.engine.algorithm.timed.TimedSearch;
import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.IdleSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The default: the exact method while it is instant, {@code timed} for time-dependent costs, and
 * otherwise the search of {@link RoundSearch}.
 */
public final class Auto extends DescribedAlgorithm {
  static final Parameter<Boolean> EXACT =
      Parameter.flag(
          "auto.exact",
          true,
          "solve a small problem exactly, or prove its tour, where that is quick");

  private final Algorithm rounds = RoundSearch.REGIONAL_EAX;
  private final Algorithm timed = new TimedSearch();

  public Auto() {
    super(
        "auto",
        "the exact method where it is instant, timed for time-dependent costs, and otherwise regional-eax",
        EnumSet.allOf(Trait.class),
        ONE_A_CORE);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(List.<Parameter<?>>of(EXACT), roundsParameters(), timed.parameters())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static List<Parameter<?>> roundsParameters() {
    return Stream.of(RoundSearch.REGIONAL_EAX, RoundSearch.EAX, RoundSearch.REGIONS, new Lk())
        .flatMap(part -> part.parameters().stream())
        .distinct()
        .toList();
  }

  @Override
  public int exactUpTo(Problem problem, Settings settings) {
    return settings.get(EXACT) ? Math.max(TRIVIAL, ExactSolver.instantUpTo(problem)) : TRIVIAL;
  }

  private static List<Parameter<?>> without(List<Parameter<?>> all, List<Parameter<?>> shared) {
    return all.stream().filter(each -> !shared.contains(each)).toList();
  }

  private Algorithm searchFor(Instance instance) {
    return instance instanceof Timetable ? timed : rounds;
  }

  @Override
  public List<String> warnings(Setup setup) {
    IdleSettings idle =
        setup.instance() instanceof Timetable
            ? new IdleSettings(setup)
                .add(
                    "the problem has times, so timed runs",
                    without(roundsParameters(), timed.parameters()))
            : new IdleSettings(setup)
                .add("the problem has no times", without(timed.parameters(), roundsParameters()));
    return Stream.concat(
            idle.warnings().stream(), searchFor(setup.instance()).warnings(setup).stream())
        .toList();
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return searchFor(instance).bytesPerIsland(instance, settings);
  }

  @Override
  public long snapshotBytes(Instance instance, Settings settings) {
    return searchFor(instance).snapshotBytes(instance, settings);
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return searchFor(setup.instance()).searcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return searchFor(setup.instance()).strategy(setup, saved);
  }
}
