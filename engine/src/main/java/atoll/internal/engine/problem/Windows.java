package atoll.internal.engine.problem;

import java.util.Arrays;

/**
 * When each place may be served, and what is minimised then. Arriving early means waiting.
 *
 * @param earliest each place's earliest start of service, or −∞; the first place's is the earliest
 *     departure
 * @param latest its latest start, or ∞
 * @param back the earliest and the latest return; if empty, the first place's own window
 * @param legCosts each leg's cost, laid out as in {@link Matrix}; if empty, its travel time
 */
public record Windows(
    double[] earliest, double[] latest, double[] back, double[] legCosts, Objective objective) {
  /** No limits at all. */
  public static Windows open(int size, Objective objective) {
    double[] earliest = new double[size];
    double[] latest = new double[size];
    Arrays.fill(earliest, Double.NEGATIVE_INFINITY);
    Arrays.fill(latest, Double.POSITIVE_INFINITY);
    return new Windows(earliest, latest, new double[0], new double[0], objective);
  }

  /** Sums of times that should be equal may differ by this much. */
  public static double tolerance(double moment) {
    return 1e-7 + 1e-14 * Math.abs(moment);
  }

  /** By how much a moment misses a deadline; 0 if it does not. */
  public static double lateness(double moment, double deadline) {
    return moment > deadline + tolerance(deadline) ? moment - deadline : 0;
  }

  public Windows withObjective(Objective other) {
    return new Windows(earliest, latest, back, legCosts, other);
  }

  public Windows withBack(double... window) {
    return new Windows(earliest, latest, window, legCosts, objective);
  }

  public Windows withLegCosts(double[] costs) {
    return new Windows(earliest, latest, back, costs, objective);
  }

  public double earliestBack(int origin) {
    return back.length == 0 ? earliest[origin] : back[0];
  }

  public double latestBack(int origin) {
    return back.length == 0 ? latest[origin] : back[1];
  }
}
