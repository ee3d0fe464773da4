package atoll.internal.prover.ascent;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;

/**
 * Carries a lower bound from search units back to the input's, erring downwards.
 *
 * @param least the most negative cost, or 0; the graph's legs were lifted by this much
 * @param whole whether every cost is a whole number
 * @param error the relative error allowed for between the two ways of measuring a route
 */
record InputUnits(int legs, double scale, double least, boolean whole, double error) {
  static InputUnits of(Problem problem, Graph graph) {
    int legs = problem.route().open() || problem.size() == 1 ? problem.size() - 1 : problem.size();
    double summing = 0x1p-50 * (legs + 1);
    if (problem.costs() instanceof Points points) {
      // Arcs between nearly opposite points keep only half their digits.
      double error = points.metric() == Metric.GREAT_CIRCLE ? 1e-7 : summing;
      return new InputUnits(legs, graph.scale(), 0, points.metric().rounded(), error);
    }
    LegCosts.CostRange costs = ((LegCosts) problem.costs()).summary();
    return new InputUnits(legs, graph.scale(), costs.least(), costs.whole(), summing);
  }

  double below(double bound) {
    // Scaling rounded each leg by at most half a unit.
    double lifted = Math.max(0, (whole && scale == 1) ? bound : bound - legs) / scale;
    double safe = lifted + least * legs - error * (lifted - least * legs);
    return whole ? Math.ceil(safe) + 0.0 : safe;
  }
}
