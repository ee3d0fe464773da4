package atoll.internal.engine.algorithm.saax;

import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.ChainParameters;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.Warnings;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SA/AX. Each island is one chain at a constant temperature; the coordinator keeps the archive for
 * them all.
 */
public final class ArchiveAnnealing extends DescribedAlgorithm {
  static final Parameter<Formula> TEMPERATURE =
      Formula.measuring(
          "sa-ax.temperature", "L/5", "the constant temperature; L is a typical edge");
  static final Parameter<Formula> PERIOD_TRIALS =
      Formula.counting("sa-ax.period-trials", "20*N", "the trials in a period");
  static final Parameter<Integer> PERIODS =
      Parameter.whole(
          "sa-ax.periods",
          32,
          1,
          1_000_000,
          "the length of a run with no stop rule; with one, archiving and crossing go on at the same pace");
  static final Parameter<Double> CROSS_START =
      Parameter.real(
          "sa-ax.cross-start",
          0.75,
          0,
          0.99,
          "the share of those periods that passes before crossing begins");
  static final Parameter<Integer> CROSSINGS =
      Parameter.whole(
          "sa-ax.crossings",
          512,
          0,
          1_000_000,
          "each island's crossings in the rest of them; 0 leaves plain annealing");
  static final Parameter<Integer> CHILDREN =
      Parameter.whole("sa-ax.children", 64, 1, 1_000_000, "the children of a crossing");
  static final Parameter<Integer> ARCHIVE_FACTOR =
      Parameter.whole("sa-ax.archive-factor", 4, 1, 1000, "the archive's tours for each crossing");
  static final ChainParameters CHAIN = ChainParameters.of("sa-ax");

  public ArchiveAnnealing() {
    super(
        "sa-ax",
        "SA/AX: annealing at one temperature, whose best tour is crossed by EXX with archived ones",
        Chain.HANDLES,
        1);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return CHAIN.after(
        TEMPERATURE, PERIOD_TRIALS, PERIODS, CROSS_START, CROSSINGS, CHILDREN, ARCHIVE_FACTOR);
  }

  @Override
  public List<String> warnings(Setup setup) {
    ArchiveTiming timeline = ArchiveTiming.of(setup);
    // An exchange makes up to about N swaps, each of which costs about √N steps.
    double size = setup.instance().size();
    double crossing =
        (double) timeline.crossings() * setup.settings().get(CHILDREN) / 2 * size * Math.sqrt(size);
    List<String> warnings =
        new ArrayList<>(
            Warnings.ofBudget(name(), setup, (timeline.trials() + crossing) * setup.islands())
                .toList());
    int capacity = ArchiveStrategy.capacity(setup);
    if (capacity < timeline.entries() * setup.islands()) {
      warnings.add("to bound its memory, the archive keeps only the latest " + capacity + " tours");
    }
    return warnings;
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new ArchiveSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new ArchiveStrategy(setup, saved);
  }
}
