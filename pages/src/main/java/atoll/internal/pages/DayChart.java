package atoll.internal.pages;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.text.TimeText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tour's day, stop by stop; a round trip has one more, for the return.
 *
 * @param clock whether the moments are minutes since midnight
 */
record DayChart(List<StopTimes> stops, boolean clock) {
  /** A stop's moments, for drawing. A window's end that sets no limit is infinite. */
  record StopTimes(
      double arrives, double begins, double leaves, double earliest, double latest, Wording text) {}

  /** A stop's figures as the terminal words them. Those that do not apply are empty. */
  record Wording(String window, String arrival, String waiting, String departure, String late) {}

  /** Null if the problem has no times, or the tour takes a forbidden leg and so never ends. */
  static @Nullable DayChart of(Problem problem, int[] order) {
    Itinerary day = Itinerary.of(problem, order);
    if (day == null
        || !(problem.costs() instanceof TimeBands bands)
        || !Double.isFinite(day.arrivals()[day.arrivals().length - 1])) {
      return null;
    }
    Windows windows = bands.windowsOrOpen();
    Places places = problem.places();
    List<StopTimes> stops = new ArrayList<>();
    for (int stop = 0; stop < day.arrivals().length; stop++) {
      boolean setsOut = stop == 0 && problem.route().origin() != Route.ANY;
      boolean back = stop == order.length;
      double earliest = back ? windows.earliestBack(order[0]) : windows.earliest()[order[stop]];
      double latest = back ? windows.latestBack(order[0]) : windows.latest()[order[stop]];
      Wording text =
          new Wording(
              window(places, earliest, latest),
              setsOut ? "" : TimeText.moment(places, day.arrivals()[stop]),
              day.waiting(stop) > 0 ? TimeText.duration(places, day.waiting(stop)) : "",
              back ? "" : TimeText.moment(places, day.departures()[stop]),
              day.lateness()[stop] > 0 ? TimeText.duration(places, day.lateness()[stop]) : "");
      stops.add(
          new StopTimes(
              day.arrivals()[stop],
              day.begins()[stop],
              day.departures()[stop],
              earliest,
              latest,
              text));
    }
    return new DayChart(stops, places.timeUnit().equals(Places.CLOCK));
  }

  private static String window(Places places, double earliest, double latest) {
    if (!Double.isFinite(latest)) {
      return Double.isFinite(earliest) ? "from " + TimeText.moment(places, earliest) : "";
    }
    return (Double.isFinite(earliest) ? TimeText.moment(places, earliest) + "–" : "by ")
        + TimeText.moment(places, latest);
  }
}
