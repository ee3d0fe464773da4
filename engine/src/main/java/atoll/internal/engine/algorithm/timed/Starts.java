package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Orders for a round of the search to start from. */
final class Starts {
  private Starts() {}

  /** Goes to a random city, and from there always to the nearest one at that time of day. */
  static int[] nearestNeighbour(Timetable timetable, Rng rng, Cancellation cancellation) {
    int[] order = rng.permutation(timetable.size());
    Permutations.swap(order, 0, Permutations.indexOf(order, 0));
    Clock clock = new Clock(timetable);
    clock.set(timetable.bands().depart(), 0);
    for (int at = 1; at + 1 < order.length && !cancellation.requested(); at++) {
      clock.travel(order[at - 1], order[at]);
      int band = clock.band();
      for (int other = at + 2; other < order.length; other++) {
        if (clock.pace(band, order[at], order[other])
            < clock.pace(band, order[at], order[at + 1])) {
          Permutations.swap(order, at + 1, other);
        }
      }
    }
    return order;
  }

  /**
   * Takes the cities in the order of a moment drawn within each one's window. One that never closes
   * goes by the nearest-neighbour tour.
   */
  static int[] byWindows(Timetable timetable, Rng rng, Cancellation cancellation) {
    Windows windows = timetable.bands().windowsOrOpen();
    int[] nearest = nearestNeighbour(timetable, rng, cancellation);
    double[] moments = new double[nearest.length];
    Clock clock = new Clock(timetable);
    clock.set(timetable.bands().depart(), 0);
    for (int at = 1; at < nearest.length; at++) {
      int city = nearest[at];
      clock.travel(nearest[at - 1], city);
      double opens = Math.max(timetable.bands().depart(), windows.earliest()[city]);
      double closes = windows.latest()[city];
      moments[city] =
          Double.isInfinite(closes)
              ? Math.max(opens, clock.now())
              : opens + (0.4 + 0.2 * rng.nextDouble()) * (closes - opens);
    }
    return IntStream.concat(
            IntStream.of(0),
            IntStream.range(1, nearest.length)
                .boxed()
                .sorted(Comparator.comparingDouble(city -> moments[city]))
                .mapToInt(city -> city))
        .toArray();
  }
}
