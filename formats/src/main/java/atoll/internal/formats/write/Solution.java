package atoll.internal.formats.write;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.formats.costs.Detours;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An order of a problem's places, measured once for all the outputs. */
public final class Solution {
  private final Problem problem;
  private final int[] order;
  private final double length;
  private final @Nullable String warning;
  private final @Nullable Itinerary day;
  private volatile double @Nullable [] totals;

  /** Takes the order's length, and a warning for every file that holds the tour. */
  public Solution(Problem problem, int[] order, double length, @Nullable String warning) {
    this.problem = problem;
    this.order = order;
    this.length = length;
    this.warning = warning;
    day = Itinerary.of(problem, order);
  }

  public static Solution of(Problem problem, int[] order) {
    return new Solution(problem, order, problem.length(order), null);
  }

  public Solution withWarning(@Nullable String text) {
    return new Solution(problem, order, length, text);
  }

  public Problem problem() {
    return problem;
  }

  public int[] order() {
    return order;
  }

  /** What every file that holds the tour must say, in the program's own plain words. */
  public @Nullable String warning() {
    return warning;
  }

  /** Its times, if the problem has any. */
  public @Nullable Itinerary day() {
    return day;
  }

  /**
   * As {@link Problem#runningTotals} gives them. Few outputs need them, so they wait until then.
   */
  public double[] totals() {
    double[] known = totals;
    if (known == null) {
      known = problem.runningTotals(order);
      totals = known;
    }
    return known;
  }

  public double length() {
    return length;
  }

  /** The number of legs, a round trip's return included. */
  public int legs() {
    return problem.route().open() ? order.length - 1 : order.length;
  }

  /** The place after so many legs, from 0 to {@link #legs()}. */
  public int place(int stop) {
    return order[stop == order.length ? 0 : stop];
  }

  /** Whether any leg may pass through other places. */
  public boolean hasDetours() {
    return problem.places().directLegs() != null;
  }

  /** The places that the leg from a stop passes through; none after a path's end. */
  public List<Integer> via(int stop) {
    SparseCosts direct = problem.places().directLegs();
    return direct == null || stop >= legs()
        ? List.of()
        : new Detours(direct).via(place(stop), place(stop + 1));
  }

  /** The labels of those places, as one text. */
  public String viaLabels(int stop) {
    return via(stop).stream().map(problem.places()::label).collect(Collectors.joining(" > "));
  }

  /** The cost from a stop to the next; with time-dependent costs, from arrival to arrival. */
  public double leg(int stop) {
    return problem.costs() instanceof TimeBands
        ? totals()[stop + 1] - totals()[stop]
        : problem.costs().advance(0, place(stop), place(stop + 1));
  }
}
