package atoll.internal.formats.check;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;

/** Checks that a problem's numbers make sense and that no square or sum of them can overflow. */
final class NumberCheck {
  private static final double LARGEST = 1e100;

  private NumberCheck() {}

  static void run(Problem problem) {
    if (problem.costs() instanceof Points points) {
      checkPoints(problem, points);
    } else if (problem.costs() instanceof LegCosts costs) {
      checkLegs(problem, costs, -LARGEST, "the cost ");
    } else {
      checkBands(problem, (TimeBands) problem.costs());
    }
  }

  private static void checkPoints(Problem problem, Points points) {
    double[] xs = points.coordinates();
    for (int i = 0; i < xs.length; i++) {
      if (!within(xs[i], -LARGEST)) {
        throw outside(
            "a coordinate of " + Validation.place(problem, i / points.dimensions()),
            xs[i],
            -LARGEST);
      }
      if ((points.metric() == Metric.GREAT_CIRCLE || points.metric() == Metric.GEOM)
          && i % 2 == 0
          && Math.abs(xs[i]) > 90) {
        throw new InputException(
            "the latitude of "
                + Validation.place(problem, i / 2)
                + " is "
                + xs[i]
                + "; it must be from -90 to 90");
      }
    }
  }

  private static void checkLegs(Problem problem, LegCosts costs, double least, String subject) {
    costs.forEachLeg(
        (from, to, cost) -> {
          if (!within(cost, least)) {
            throw outside(subject + Validation.leg(problem, from, to), cost, least);
          }
        });
  }

  private static void checkBands(Problem problem, TimeBands bands) {
    double[] starts = bands.starts();
    if (starts.length == 0 || starts.length != bands.times().length) {
      throw new InputException(
          "a time-dependent problem needs at least one band, each with a start and its times");
    }
    if (!within(bands.depart(), -LARGEST)) {
      throw outside("the time of departure", bands.depart(), -LARGEST);
    }
    for (int place = 0; place < bands.size(); place++) {
      if (!within(bands.service()[place], 0)) {
        throw outside(
            "the service time at " + Validation.place(problem, place), bands.service()[place], 0);
      }
    }
    for (int band = 0; band < starts.length; band++) {
      String name = "band " + (band + 1);
      if (!within(starts[band], -LARGEST)) {
        throw outside("the start of " + name, starts[band], -LARGEST);
      }
      if (band > 0 && starts[band] <= starts[band - 1]) {
        throw new InputException(name + " must start later than band " + band);
      }
      if (bands.times()[band].length != (long) bands.size() * bands.size()) {
        throw new InputException(
            name + " must have " + bands.size() + " rows of " + bands.size() + " times");
      }
      checkLegs(
          problem, new Matrix(bands.size(), bands.times()[band]), 0, "in " + name + ", the time ");
    }
  }

  private static boolean within(double value, double least) {
    return value >= least && value <= LARGEST;
  }

  private static InputException outside(String subject, double value, double least) {
    return new InputException(
        subject
            + " is "
            + value
            + "; it must be a number from "
            + (least == 0 ? "0" : "-1e100")
            + " to 1e100");
  }
}
