package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.LengthScales;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;

/** RaTSP's acceptance rule at the temperature T0 + k·ΔT. */
final class StepwiseAcceptance {
  private final Acceptance rule;
  private final double lowest;
  private final double step;
  private long level;

  StepwiseAcceptance(Setup setup, RaTspParameters parameters, LengthScales scales) {
    Settings settings = setup.settings();
    lowest = settings.get(parameters.temperature).length(setup, scales);
    step = settings.get(parameters.reheatStep).length(setup, scales);
    rule = Acceptance.relaxed(settings.get(parameters.relaxation), scales.unit()).at(lowest);
  }

  /** The rule after this many reheatings. */
  Acceptance after(long reheats) {
    if (reheats != level) {
      level = reheats;
      rule.at(lowest + reheats * step);
    }
    return rule;
  }
}
