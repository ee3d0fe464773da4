package atoll.internal.pages;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.support.Rng;
import java.util.stream.DoubleStream;

/**
 * Positions for places that have only costs. Random pairs are moved towards the distance that their
 * cost asks for, in ever smaller steps: stress minimisation by stochastic descent.
 */
final class CostLayout {
  private static final int STEPS_PER_PLACE = 400;
  private static final int LEAST_STEPS = 50_000;
  private static final double LAST_RATE = 0.01;

  /** A cost this many times the usual large one stands for "no leg", and is passed over. */
  private static final double OUTLIER = 4;

  private CostLayout() {}

  /** The places' x values and their y values. */
  static double[][] of(Costs costs) {
    int size = costs.size();
    Rng rng = new Rng(1);
    double unit = usualLargeCost(costs, rng);
    double[] xs = DoubleStream.generate(rng::nextDouble).limit(size).toArray();
    double[] ys = DoubleStream.generate(rng::nextDouble).limit(size).toArray();
    int steps = Math.max(LEAST_STEPS, STEPS_PER_PLACE * size);
    double decay = Math.pow(LAST_RATE, 1.0 / steps);
    double rate = 1;
    for (int step = 0; step < steps; step++) {
      int a = rng.nextInt(size);
      int b = rng.nextInt(size);
      double wanted = cost(costs, a, b) / unit;
      double dx = xs[a] - xs[b];
      double dy = ys[a] - ys[b];
      double apart = Math.sqrt(dx * dx + dy * dy);
      if (apart > 0 && wanted <= OUTLIER) {
        double pull = rate * (apart - wanted) / (2 * apart);
        xs[a] -= pull * dx;
        ys[a] -= pull * dy;
        xs[b] += pull * dx;
        ys[b] += pull * dy;
      }
      rate *= decay;
    }
    return new double[][] {xs, ys};
  }

  /** The ninth decile of a sample of the costs. */
  private static double usualLargeCost(Costs costs, Rng rng) {
    double[] sample =
        DoubleStream.generate(
                () -> cost(costs, rng.nextInt(costs.size()), rng.nextInt(costs.size())))
            .limit(1000)
            .filter(cost -> cost > 0 && Double.isFinite(cost))
            .sorted()
            .toArray();
    return sample.length == 0 ? 1 : sample[sample.length * 9 / 10];
  }

  private static double cost(Costs costs, int a, int b) {
    return Math.max(0, Math.min(costs.advance(0, a, b), costs.advance(0, b, a)));
  }
}
