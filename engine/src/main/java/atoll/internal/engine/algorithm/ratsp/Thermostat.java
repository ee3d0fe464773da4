package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.Yardstick;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;

/** RaTSP's acceptance rule at the temperature T0 + k·ΔT. */
final class Thermostat {
  private final Acceptance rule;
  private final double lowest;
  private final double step;
  private long level;

  Thermostat(Setup setup, RaTspParameters parameters, Yardstick yardstick) {
    Settings settings = setup.settings();
    lowest = settings.get(parameters.temperature).length(setup, yardstick);
    step = settings.get(parameters.reheatStep).length(setup, yardstick);
    rule = Acceptance.relaxed(settings.get(parameters.relaxation), yardstick.unit()).at(lowest);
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
