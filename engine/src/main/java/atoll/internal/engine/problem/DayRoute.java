package atoll.internal.engine.problem;

import atoll.internal.engine.support.Permutations;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns any route through a day into a round trip from city 0. That city is the start when it is
 * left, and the end when it is reached. Where either is free, it is no time away from any place.
 */
final class DayRoute {
  private final int origin;
  private final int destination;
  final boolean open;

  /** Each city's place, with the origin for city 0. */
  private final int[] placeOf;

  DayRoute(Route route, int places) {
    origin = route.origin();
    open = route.open();
    destination = open ? route.end() : origin;
    placeOf =
        IntStream.concat(
                IntStream.of(origin),
                IntStream.range(0, places).filter(place -> place != origin && place != destination))
            .toArray();
  }

  /** The time spent at the end, once it is reached. */
  double lastService(TimeBands bands) {
    return open && destination != Route.ANY ? bands.service()[destination] : 0;
  }

  /** The times among the cities. The window of city 0 is that of the end. */
  TimeBands among(TimeBands bands) {
    double[] service = pick(bands.service(), 0);
    double[][] times = Stream.of(bands.times()).map(this::legs).toArray(double[][]::new);
    Windows given = bands.windows();
    Windows windows = null;
    if (given != null) {
      double opens = Double.NEGATIVE_INFINITY;
      double closes = Double.POSITIVE_INFINITY;
      if (destination != Route.ANY) {
        opens = open ? given.earliest()[destination] : given.earliestBack(origin);
        closes = open ? given.latest()[destination] : given.latestBack(origin);
      }
      windows =
          new Windows(
              pick(given.earliest(), opens),
              pick(given.latest(), closes),
              new double[0],
              given.legCosts().length == 0 ? given.legCosts() : legs(given.legCosts()),
              given.objective());
    }
    return new TimeBands(bands.leaving(origin), service, bands.starts(), times, windows);
  }

  int[] toPlaces(int[] cities) {
    return IntStream.concat(
            Arrays.stream(cities).map(city -> placeOf[city]),
            IntStream.of(open ? destination : Route.ANY))
        .filter(place -> place != Route.ANY)
        .toArray();
  }

  /** A round trip may begin anywhere. */
  int[] toCities(int[] places) {
    int[] cityOf = new int[places.length];
    for (int city = 1; city < placeOf.length; city++) {
      cityOf[placeOf[city]] = city;
    }
    return IntStream.concat(
            IntStream.of(0),
            Arrays.stream(open ? places : Permutations.rotated(places, origin, 1))
                .map(place -> cityOf[place])
                .filter(city -> city != 0))
        .toArray();
  }

  private double[] pick(double[] values, double first) {
    return IntStream.range(0, placeOf.length)
        .mapToDouble(city -> city == 0 ? first : values[placeOf[city]])
        .toArray();
  }

  private double[] legs(double[] table) {
    if (!open && origin == 0) {
      return table;
    }
    int places = (int) Math.round(Math.sqrt(table.length));
    int size = placeOf.length;
    double[] legs = new double[size * size];
    for (int row = 0; row < size; row++) {
      int from = placeOf[row];
      for (int column = 0; column < size && from != Route.ANY; column++) {
        int to = column == 0 ? destination : placeOf[column];
        legs[row * size + column] = to == Route.ANY || from == to ? 0 : table[from * places + to];
      }
    }
    return legs;
  }
}
