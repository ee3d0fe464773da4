package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.algorithm.walk.ChainParameters;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import java.util.List;

/** One variant's settings. The help gives each one's name in the paper. */
final class RaTspParameters {
  final Parameter<Double> relaxation;
  final Parameter<Formula> temperature;
  final Parameter<Formula> reheatStep;
  final Parameter<Formula> crossWait;
  final Parameter<Double> wideShare;
  final Parameter<Boolean> resetRecord;

  final Parameter<String> crossover;
  final ChainParameters chain;
  private final Parameter<Formula> descentWait;
  private final Parameter<Formula> nearWait;
  private final Parameter<Formula> reheatWait;
  private final Parameter<Formula> maxTrials;
  private final Parameter<Formula> stopWait;
  private final Parameter<String> partner;

  RaTspParameters(Variant variant) {
    String key = variant.label + ".";
    relaxation =
        Parameter.real(
            key + "relaxation",
            2.5,
            1,
            1000,
            "R: the extra weight of an edge that a move shortens");
    temperature =
        Formula.measuring(
            key + "temperature",
            "U",
            "T0: the lowest temperature; U is 1 for whole-number distances");
    reheatStep =
        Formula.measuring(
            key + "reheat-step", "U", "delta T: the step by which the temperature rises and falls");
    descentWait =
        Formula.counting(
            key + "descent-wait",
            variant.pick("0", "N^2", "N^2"),
            "switch_1: for this many trials after an island's record, only shorter tours are taken");
    nearWait =
        Formula.counting(
            key + "near-wait",
            variant.pick("never", "never", "2*N^2"),
            "switch_2: from this many trials after a record, cities near on the tour are paired");
    reheatWait =
        Formula.counting(
            key + "reheat-wait",
            variant.pick("never", "never", "N^2"),
            "switch_3: the refusals in a row that raise the temperature");
    crossWait =
        Formula.counting(
            key + "cross-wait",
            variant.pick("never", "N^3", "N^3"),
            "cross_wait: the trials without a record after which an island is crossed");
    maxTrials =
        Formula.counting(
            key + "max-trials", "N^4/n", "max_t: each island's trials in a run with no stop rule");
    stopWait =
        Formula.counting(
            key + "stop-wait",
            variant.pick("N^3.5/n", "never", "never"),
            "such a run also ends after this many trials of each island without a new best tour");
    wideShare =
        Parameter.real(
            key + "wide-share",
            0.5,
            0,
            1,
            "the share of trials past near-wait that still pair any two cities; 0 as printed");
    resetRecord =
        Parameter.flag(
            key + "reset-record",
            true,
            "whether a crossover resets the island's record, SOL[s]; false as printed");
    partner =
        Parameter.choice(
            key + "partner",
            variant == Variant.GA0 ? List.of("stalled", "best") : List.of("best", "stalled"),
            "what a stalled island crosses with: the best tour that the topology offers, or another stalled island");

    crossover =
        Parameter.choice(
            key + "crossover",
            List.of("shared-subtour", "partition"),
            "the paper's crossover, or one for large problems that takes the shorter side of each separable difference");
    chain = ChainParameters.of(variant.label);
  }

  List<Parameter<?>> all() {
    return chain.after(
        relaxation,
        temperature,
        reheatStep,
        descentWait,
        nearWait,
        reheatWait,
        crossWait,
        maxTrials,
        stopWait,
        wideShare,
        resetRecord,
        partner,
        crossover);
  }

  Waits waits(Setup setup) {
    Settings settings = setup.settings();
    return new Waits(
        settings.get(descentWait).count(setup, 0),
        settings.get(nearWait).count(setup, 0),
        settings.get(reheatWait).count(setup, 0),
        settings.get(crossWait).count(setup, 0),
        setup.ownBudget() ? settings.get(maxTrials).count(setup, 1) : Formula.NEVER,
        setup.ownBudget() ? settings.get(stopWait).count(setup, 1) : Formula.NEVER);
  }

  boolean pairsIslands(Setup setup) {
    return setup.settings().get(partner).equals("stalled");
  }
}
