package atoll.internal.engine.problem;

import atoll.internal.engine.problem.Magnitudes.Shrinking;
import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns stated costs into search units. Where huge ones would leave a typical leg too few, they are
 * {@linkplain Magnitudes shrunk} first.
 *
 * @param keptUpTo see {@link Reduction#keptUpTo()}
 * @param penalty the length of a forbidden leg
 */
record LegUnits(
    DoubleUnaryOperator shrink, double keptUpTo, double least, double scale, long penalty) {
  /** Where shrinking cannot give a typical leg this many units, the dearest legs are flattened. */
  private static final double FEWEST_UNITS = 0x1p10;

  /** For tours of so many legs. */
  static LegUnits of(LegCosts costs, LegCosts.CostRange range, int legs, Precision precision) {
    double span = range.most() - range.least();
    double scale =
        precision.scale(span, range.whole(), range.forbidden() > 0 ? (legs + 1.0) * legs : legs);
    LegUnits even =
        new LegUnits(
            DoubleUnaryOperator.identity(),
            Double.POSITIVE_INFINITY,
            range.least(),
            scale,
            (Math.round(span * scale) + 1) * legs);
    double typical = range.whole() && scale == 1 ? 0 : costs.typicalLeg(1);
    if (!precision.refuses(scale, typical)) {
      return even;
    }
    LegUnits fitted = new Fitting(costs, range, legs).fit(typical);
    return fitted.scale > scale ? fitted : even;
  }

  /** Every tour has the same number of legs, so lifting negative costs to 0 keeps the ranking. */
  long length(double cost) {
    return cost == Matrix.FORBIDDEN
        ? penalty
        : Math.round((shrink.applyAsDouble(cost) - least) * scale);
  }

  /** The search for a rule that leaves a typical leg enough units. */
  private static final class Fitting {
    private final LegCosts costs;
    private final LegCosts.CostRange range;
    private final int legs;
    private final Magnitudes magnitudes = new Magnitudes();

    /** The dearest leg from each place, or 0. */
    private final double[] dearest;

    Fitting(LegCosts costs, LegCosts.CostRange range, int legs) {
      this.costs = costs;
      this.range = range;
      this.legs = legs;
      dearest = new double[legs];
      costs.forEachLeg(
          (from, to, cost) -> {
            magnitudes.add(cost);
            dearest[from] = Math.max(dearest[from], cost);
          });
    }

    LegUnits fit(double typical) {
      Shrinking shrinking =
          magnitudes.fit(typical, legs, tried -> units(tried::apply, tried.keptUpTo()).scale);
      LegUnits shrunk = units(shrinking::apply, shrinking.keptUpTo());
      if (typical * shrunk.scale >= FEWEST_UNITS || (range.whole() && shrunk.scale == 1)) {
        return shrunk;
      }
      // The costs climb in small steps. Those far beyond what a tour needs only keep their order.
      double top = shrinking.apply(range.most());
      double knee =
          Math.max(
              top * typical * shrunk.scale / FEWEST_UNITS / 2,
              4.0 * legs * (linkingCost(shrinking, typical) - shrunk.least));
      if (2 * knee >= top) {
        return shrunk;
      }
      return units(
          cost -> {
            double less = shrinking.apply(cost);
            return less <= knee ? less : knee + (less - knee) / top * knee;
          },
          Math.min(shrinking.keptUpTo(), knee));
    }

    private LegUnits units(DoubleUnaryOperator shrink, double keptUpTo) {
      double least = shrink.applyAsDouble(range.least());
      double span = shrink.applyAsDouble(range.most()) - least;
      double longestTour = Arrays.stream(dearest).map(shrink).map(cost -> cost - least).sum();
      double scale =
          Precision.FITTED.scale(
              span, range.whole(), range.forbidden() > 0 ? legs * (longestTour / span + 1) : legs);
      return new LegUnits(shrink, keptUpTo, least, scale, Math.round(longestTour * scale) + legs);
    }

    /** A shrunk cost, at most 16 times too high, up to which the legs link all the places. */
    private double linkingCost(Shrinking shrinking, double typical) {
      DisjointSets linked = new DisjointSets(costs.size());
      double top = shrinking.apply(range.most());
      for (double tried = typical; ; tried *= 16) {
        double limit = tried;
        costs.forEachLeg(
            (from, to, cost) -> {
              if (shrinking.apply(cost) <= limit) {
                linked.union(from, to);
              }
            });
        if (limit >= top || linked.sizeOf(0) == costs.size()) {
          return limit;
        }
      }
    }
  }
}
