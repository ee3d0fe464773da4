package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A round trip through an instance's cities. Tours are shared between threads without copying, so
 * nobody writes to {@code cities} once it is in a tour.
 *
 * @param length in search units
 */
public record Tour(int[] cities, long length) {
  /** Measures the cities in this sequence, and takes the array over. */
  public static Tour of(Instance instance, int[] cities) {
    return new Tour(cities, instance.length(cities));
  }

  public int size() {
    return cities.length;
  }

  /** Whether this tour is shorter than the other, or the other is absent. */
  public boolean beats(@Nullable Tour other) {
    return other == null || length < other.length;
  }

  public void save(StateWriter out) {
    out.putInts(cities);
    out.putLong(length);
  }

  public static Tour read(StateReader in) {
    return new Tour(in.getInts(), in.getLong());
  }

  public static void saveOptional(@Nullable Tour tour, StateWriter out) {
    out.putOptional(tour, Tour::save);
  }

  public static @Nullable Tour readOptional(StateReader in) {
    return in.getOptional(Tour::read);
  }

  public static void saveAll(List<Tour> tours, StateWriter out) {
    out.putList(tours, Tour::save);
  }

  public static List<Tour> readAll(StateReader in) {
    return in.getList(Tour::read);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tour tour
        && length == tour.length
        && Arrays.equals(cities, tour.cities);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(length);
  }

  @Override
  public String toString() {
    return "Tour[" + cities.length + " cities, length " + length + "]";
  }
}
