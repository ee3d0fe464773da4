package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * Sets the temperature so that a population's entropy falls in a straight line from its first value
 * to a share of it. Steering by entropy needs no knowledge of the instance, and lets a round take
 * exactly the work or time that it is given.
 */
final class Thermostat {
  private static final double FIRST_TEMPERATURE = 0.025;

  /** The share of the first entropy that is left at the end. */
  private static final double LAST_SHARE = 0.42;

  /**
   * The gains of the controller: on the entropy's relative error, and on that error summed over the
   * round.
   */
  private static final double PROPORTIONAL = 10;

  private static final double INTEGRAL = 20;

  /**
   * The temperature falls by at most e to this power in a whole round. Edges of equal length hold
   * entropy that no cooling removes, and chasing it would freeze all the rest.
   */
  private static final double STEEPEST = 2.5;

  private double firstEntropy;
  private double level = FIRST_TEMPERATURE;
  private double floor;
  private double progress;

  Thermostat(@Nullable StateReader saved) {
    if (saved != null) {
      firstEntropy = saved.getDouble();
      level = saved.getDouble();
      floor = saved.getDouble();
      progress = saved.getDouble();
    }
  }

  /** The temperature for the next generation, given how far the round has come, from 0 to 1. */
  double temperature(double entropy, double reached) {
    if (firstEntropy == 0) {
      firstEntropy = entropy + 1e-9;
    }
    double step = Math.max(0, reached - progress);
    progress = Math.min(1, progress + step);
    double wanted = firstEntropy * (LAST_SHARE + (1 - LAST_SHARE) * (1 - progress));
    double error =
        Math.max(-3, Math.min(3, PROPORTIONAL * StrictMath.log(wanted / (entropy + 1e-9))));
    floor *= StrictMath.exp(-STEEPEST * step);
    level = Math.max(floor, level * StrictMath.exp(error * Math.min(0.5, INTEGRAL * step)));
    if (progress > 0.1) {
      floor = level;
    }
    return Math.max(floor / 3, level * StrictMath.exp(error));
  }

  void save(StateWriter out) {
    out.putDouble(firstEntropy);
    out.putDouble(level);
    out.putDouble(floor);
    out.putDouble(progress);
  }
}
