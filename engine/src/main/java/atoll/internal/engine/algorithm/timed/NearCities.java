package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.SharedWork;
import atoll.internal.engine.tour.Shortlist;

/**
 * For each band and city, the few cities nearest to it in the quicker of the two directions.
 *
 * @param cities {@code count} entries for each band and city, nearest first
 * @param typicalLeg the mean time of the entries that are neither forbidden nor huge
 */
record NearCities(int size, int count, int[] cities, double[] times, double typicalLeg) {
  private record NearCitiesKey(int count) {}

  private static final class NearCitiesSlot {
    final SharedWork.Once<NearCities> built = new SharedWork.Once<>();
  }

  /** The lists that all the islands of a process share. */
  static NearCities of(Timetable timetable, int wanted, Cancellation cancellation) {
    int count = Math.min(wanted, timetable.size() - 1);
    return timetable
        .shared(new NearCitiesKey(count), NearCitiesSlot.class, NearCitiesSlot::new)
        .built
        .get(cancellation, () -> build(timetable, count, cancellation));
  }

  /** Where a city's entries begin. */
  int start(int band, int city) {
    return (band * size + city) * count;
  }

  private static NearCities build(Timetable timetable, int count, Cancellation cancellation) {
    int size = timetable.size();
    int lists = size * timetable.bands().starts().length;
    int[] cities = new int[lists * count];
    double[] times = new double[cities.length];
    Clock clock = new Clock(timetable);
    Shortlist nearest = new Shortlist(count);
    double total = 0;
    int allowed = 0;
    for (int list = 0; list < lists; list++) {
      cancellation.check();
      int band = list / size;
      int city = list % size;
      nearest.clear();
      for (int other = 0; other < size; other++) {
        if (other != city) {
          // The bits of numbers that are not negative sort as the numbers do.
          nearest.offer(
              other,
              Double.doubleToLongBits(
                  Math.min(clock.pace(band, city, other), clock.pace(band, other, city))));
        }
      }
      for (int rank = 0; rank < count; rank++) {
        double time = Double.longBitsToDouble(nearest.key(rank));
        cities[list * count + rank] = nearest.city(rank);
        times[list * count + rank] = time;
        if (time < timetable.longLeg()) {
          total += time;
          allowed++;
        }
      }
    }
    return new NearCities(size, count, cities, times, total / Math.max(1, allowed));
  }
}
