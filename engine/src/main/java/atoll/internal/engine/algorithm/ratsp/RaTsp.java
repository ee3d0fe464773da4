package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.Warnings;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.IdleSettings;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three methods of the RaTSP_GA paper: one procedure (§5.1) under three sets of defaults. */
public final class RaTsp extends DescribedAlgorithm {
  private static final int PROCESSES = 5;

  private final RaTspParameters parameters;

  private RaTsp(Variant variant) {
    super(variant.label, variant.summary, Chain.HANDLES, variant == Variant.PLAIN ? 1 : PROCESSES);
    parameters = new RaTspParameters(variant);
  }

  /** {@code ratsp}, {@code ratsp-ga0} and {@code ratsp-ga}. */
  public static List<Algorithm> variants() {
    return Arrays.stream(Variant.values()).<Algorithm>map(RaTsp::new).toList();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(parameters.all(), MigrationSettings.OF_ONE_TOUR);
  }

  @Override
  public List<String> warnings(Setup setup) {
    Waits waits = parameters.waits(setup);
    double trials = (double) Math.min(waits.budget(), waits.stop()) * setup.islands();
    boolean pairs = parameters.pairsIslands(setup);
    boolean crosses =
        waits.cross() < Formula.NEVER || (!pairs && new MigrationSettings(setup).scheduled());
    return Stream.of(
            Warnings.ofBudget(name(), setup, trials),
            Warnings.ofIdleTopology(setup, crosses, parameters.crossWait),
            new IdleSettings(setup)
                    .add(
                        "islands are paired when both have stalled",
                        pairs ? MigrationSettings.OF_ONE_TOUR : List.of())
                    .warnings()
                    .stream())
        .flatMap(each -> each)
        .toList();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new RaTspSearcher(setup, island, parameters, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    Waits waits = parameters.waits(setup);
    Matchmaker matchmaker =
        parameters.pairsIslands(setup)
            ? new StalledPairs(setup, saved)
            : new BestPartner(setup, saved);
    return new RaTspStrategy(setup, waits, matchmaker, saved);
  }
}
