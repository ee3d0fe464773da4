package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Gives a day's places windows round the times of one tour, so that some tour is sure to be on
 * time.
 */
final class Appointments {
  /** In minutes. */
  private static final double[] WIDTHS = {30, 60, 120, 240};

  /**
   * The tour goes on to a random one of so many nearest places, so it is well short of the best.
   */
  private static final int CHOICES = 2;

  private Appointments() {}

  static Problem add(Problem day, Rng rng) {
    int size = day.size();
    int[] order = wander(Objects.requireNonNull(day.drawing()), rng);
    double[] arrivals = Objects.requireNonNull(Itinerary.of(day, order)).arrivals();
    Windows windows = Windows.open(size, Objective.TIME);
    for (int stop = 1; stop < size; stop++) {
      double width = WIDTHS[rng.nextInt(WIDTHS.length)];
      double opens = Math.ceil(arrivals[stop] - 1 - rng.nextDouble() * (width - 1));
      windows.earliest()[order[stop]] = opens;
      windows.latest()[order[stop]] = opens + width;
    }
    windows.earliest()[0] = arrivals[0];
    windows.latest()[0] = Math.ceil(arrivals[size]);
    return day.withCosts(((TimeBands) day.costs()).withWindows(windows))
        .withPlaces(day.places().withTimeUnit(Places.CLOCK).withUnit(Places.CLOCK));
  }

  private static int[] wander(Points points, Rng rng) {
    List<Integer> left = new ArrayList<>(IntStream.range(1, points.size()).boxed().toList());
    int[] order = new int[points.size()];
    for (int stop = 1; stop < order.length; stop++) {
      int from = order[stop - 1];
      left.sort(Comparator.comparingDouble(place -> points.distance(from, place)));
      order[stop] = left.remove(rng.nextInt(Math.min(CHOICES, left.size())));
    }
    return order;
  }
}
