package atoll.internal.engine.algorithm.sa;

import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.ChainParameters;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.algorithm.walk.Warnings;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SA and SA* (§2.2 of the paper that sets them against the GA). Each island is one annealing chain.
 */
public final class Annealing extends DescribedAlgorithm {
  private final Parameter<Formula> cooling;
  private final Parameter<Formula> roundTrials;
  private final Parameter<Integer> generationRounds;
  private final Parameter<Formula> generations;
  private final Parameter<Boolean> share;
  private final ChainParameters chain;

  private Annealing(String name, String summary, int chains, String constant, int rounds) {
    super(name, summary, Chain.HANDLES, chains);
    cooling =
        Formula.measuring(name + ".cooling", constant, "c: the temperature in round i is c/i");
    roundTrials = Formula.counting(name + ".round-trials", "96", "Mi: the trials in a round");
    generationRounds =
        Parameter.whole(
            name + ".generation-rounds", rounds, 1, 1_000_000, "the rounds in a generation");
    generations =
        Formula.counting(
            name + ".generations",
            "500",
            "the length of a run with no stop rule; with one, the cooling starts again after this many");
    share =
        Parameter.flag(
            name + ".share",
            false,
            "whether a chain goes on from a better tour that the topology offers between epochs; a migration interval or policy implies it");
    chain = ChainParameters.of(name);
  }

  /** {@code sa} and {@code sa-star}. */
  public static List<Algorithm> variants() {
    return List.of(
        new Annealing(
            "sa",
            "simulated annealing by 2-opt moves, at the temperature c/i in round i",
            1,
            "40",
            20),
        new Annealing(
            "sa-star", "SA*: the best of many short annealing chains, one an island", 20, "2", 1));
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(
        chain.after(cooling, roundTrials, generationRounds, generations, share),
        MigrationSettings.OF_ONE_TOUR);
  }

  @Override
  public List<String> warnings(Setup setup) {
    return Stream.concat(
            Warnings.ofBudget(name(), setup, (double) schedule(setup).trials() * setup.islands()),
            Warnings.ofIdleTopology(setup, shares(setup), share))
        .toList();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new AnnealingSearcher(
        setup, schedule(setup), new Chain(setup, island, chain, saved), saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new Migration(setup, shares(setup), saved);
  }

  private boolean shares(Setup setup) {
    return setup.settings().get(share) || new MigrationSettings(setup).scheduled();
  }

  private AnnealingSearcher.Cooling schedule(Setup setup) {
    Settings settings = setup.settings();
    long round = settings.get(roundTrials).count(setup, 1);
    double trials =
        (double) round * settings.get(generationRounds) * settings.get(generations).count(setup, 1);
    return new AnnealingSearcher.Cooling(
        settings.get(cooling), round, Math.min(Formula.NEVER, (long) trials));
  }
}
