package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * Sets the temperature so that a population's entropy falls in a straight line from its first value
 * to a share of it. Steering by entropy needs no knowledge of the instance, and lets a round take
 * exactly the work or time that it is given.
 */
final class Thermostat {

  private double firstEntropy;
  private double level = Tuning.FIRST_TEMPERATURE;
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
    double wanted =
        firstEntropy * (Tuning.LAST_ENTROPY + (1 - Tuning.LAST_ENTROPY) * (1 - progress));
    double error =
        Math.max(
            -3, Math.min(3, Tuning.PROPORTIONAL_GAIN * StrictMath.log(wanted / (entropy + 1e-9))));
    floor *= StrictMath.exp(-Tuning.STEEPEST_COOLING * step);
    level =
        Math.max(floor, level * StrictMath.exp(error * Math.min(0.5, Tuning.INTEGRAL_GAIN * step)));
    if (progress > 0.1) {
      floor = level;
    }
    return Math.max(floor / 3, level * StrictMath.exp(error));
  }

  double progress() {
    return progress;
  }

  void save(StateWriter out) {
    out.putDouble(firstEntropy).putDouble(level).putDouble(floor).putDouble(progress);
  }
}
