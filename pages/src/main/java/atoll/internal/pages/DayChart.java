package atoll.internal.pages;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tour's day, stop by stop, for its timeline.
 *
 * @param earliest of each stop's window; infinite where it has none
 * @param clock whether the moments are minutes since midnight
 */
record DayChart(
    List<Double> arrivals,
    List<Double> begins,
    List<Double> departures,
    List<Double> earliest,
    List<Double> latest,
    boolean clock) {
  /** Null if the problem has no times. */
  static @Nullable DayChart of(Problem problem, int[] order) {
    Itinerary day = Itinerary.of(problem, order);
    if (day == null || !(problem.costs() instanceof TimeBands bands)) {
      return null;
    }
    Windows windows = bands.windowsOrOpen();
    int stops = day.arrivals().length;
    return new DayChart(
        Arrays.stream(day.arrivals()).boxed().toList(),
        Arrays.stream(day.begins()).boxed().toList(),
        Arrays.stream(day.departures()).boxed().toList(),
        IntStream.range(0, stops)
            .mapToObj(
                stop ->
                    stop < order.length
                        ? windows.earliest()[order[stop]]
                        : windows.earliestBack(order[0]))
            .toList(),
        IntStream.range(0, stops)
            .mapToObj(
                stop ->
                    stop < order.length
                        ? windows.latest()[order[stop]]
                        : windows.latestBack(order[0]))
            .toList(),
        problem.places().timeUnit().equals(Places.CLOCK));
  }
}
