package atoll.internal.formats.write;

import atoll.internal.engine.problem.Detours;
import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An order of a problem's places, measured once for all the outputs.
 *
 * @param totals as {@link Problem#runningTotals} gives them
 * @param warning what every file that holds the tour must say, in the program's own plain words
 * @param day its times, if the problem has any
 */
public record Solution(
    Problem problem,
    int[] order,
    double[] totals,
    @Nullable String warning,
    @Nullable Itinerary day) {
  public static Solution of(Problem problem, int[] order) {
    return new Solution(
        problem, order, problem.runningTotals(order), null, Itinerary.of(problem, order));
  }

  public Solution withWarning(@Nullable String text) {
    return new Solution(problem, order, totals, text, day);
  }

  public double length() {
    return totals[legs()];
  }

  /** The number of legs, a round trip's return included. */
  public int legs() {
    return totals.length - 1;
  }

  /** The place after so many legs, from 0 to {@link #legs()}. */
  public int place(int stop) {
    return order[stop == order.length ? 0 : stop];
  }

  /** Whether any leg may pass through other places. */
  public boolean hasDetours() {
    return problem.places().detours() != null;
  }

  /** The places that the leg from a stop passes through; none after a path's end. */
  public List<Integer> via(int stop) {
    Detours detours = problem.places().detours();
    return detours == null || stop >= legs()
        ? List.of()
        : detours.via(place(stop), place(stop + 1));
  }

  /** The labels of those places, as one text. */
  public String viaLabels(int stop) {
    return via(stop).stream().map(problem.places()::label).collect(Collectors.joining(" > "));
  }

  /** The cost from a stop to the next; with time-dependent costs, from arrival to arrival. */
  public double leg(int stop) {
    return problem.costs() instanceof TimeBands
        ? totals[stop + 1] - totals[stop]
        : problem.costs().advance(0, place(stop), place(stop + 1));
  }
}
