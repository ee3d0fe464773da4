package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tuned search for time-dependent costs and time windows. An island works in rounds of kicks
 * and descents that cool to zero, and between rounds crosses its best tour with the one that the
 * topology offers.
 */
public final class TimedSearch extends DescribedAlgorithm {
  static final Parameter<Integer> NEIGHBOURS =
      Parameter.whole("timed.neighbours", 8, 1, 100, "the near cities tried for a new leg");
  static final Parameter<Double> TEMPERATURE =
      Parameter.real(
          "timed.temperature", 1, 0, 100, "a round's first temperature, in typical legs");
  static final Parameter<Integer> KICKS =
      Parameter.whole(
          "timed.kicks", 4, 1, 1_000_000, "the kicks for each place in the first round");
  static final Parameter<Double> GROWTH =
      Parameter.real(
          "timed.growth", 1.3, 1, 10, "how many times longer each round is than the one before");
  static final Parameter<Integer> CHILDREN =
      Parameter.whole("timed.children", 16, 1, 1000, "the children of one crossover");
  static final Parameter<Integer> RESTART_EVERY =
      Parameter.whole(
          "timed.restart-every", 3, 1, 1_000_000, "one round in this many starts from a new tour");
  static final Parameter<Integer> PATIENCE =
      Parameter.whole(
          "timed.patience",
          4,
          1,
          1_000_000,
          "with no stop rule, an island ends after this many rounds without a better tour");

  public TimedSearch() {
    super(
        "timed",
        "annealed local search for time-dependent costs and time windows",
        Set.of(Trait.TIME_DEPENDENT, Trait.TIME_WINDOWS, Trait.OPEN_PATH, Trait.FORBIDDEN_LEGS),
        ONE_A_CORE);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(
        List.of(NEIGHBOURS, TEMPERATURE, KICKS, GROWTH, CHILDREN, RESTART_EVERY, PATIENCE),
        MigrationSettings.OF_ONE_TOUR);
  }

  @Override
  public Set<Trait> needs() {
    return Set.of(Trait.TIME_DEPENDENT);
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new TimedSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new CrossBetweenRounds(setup, saved);
  }
}
