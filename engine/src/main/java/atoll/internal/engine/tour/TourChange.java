package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Graph;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What an island did to a tour, in a size that follows the change and not the tour.
 *
 * @param removed edges, as pairs of cities
 * @param added as many edges, with the same ends in all
 * @param joins ways to join subtours, should the tour have changed elsewhere meanwhile, cheapest
 *     first. Each is four cities a, a′, b, b′: (a, a′) and (b, b′) give way to (a, b) and (a′, b′).
 */
public record TourChange(int[] removed, int[] added, int[] joins) {
  public static final TourChange NONE = new TourChange(new int[0], new int[0], new int[0]);

  public boolean isEmpty() {
    return removed.length == 0;
  }

  /** The three arrays in one, after the length of the first. */
  public int[] toInts() {
    return Stream.of(new int[] {removed.length}, removed, added, joins)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  public static TourChange fromInts(int[] ints) {
    int edges = ints[0];
    return new TourChange(
        Arrays.copyOfRange(ints, 1, 1 + edges),
        Arrays.copyOfRange(ints, 1 + edges, 1 + 2 * edges),
        Arrays.copyOfRange(ints, 1 + 2 * edges, ints.length));
  }

  /** How much shorter it makes a tour, subtours aside. */
  public long gain(Graph graph) {
    long gain = 0;
    for (int i = 0; i < removed.length; i += 2) {
      gain += graph.distance(removed[i], removed[i + 1]) - graph.distance(added[i], added[i + 1]);
    }
    return gain;
  }

  /** The same change with each city c renumbered as {@code numbers[c]}. */
  public TourChange renumbered(int[] numbers) {
    return new TourChange(map(removed, numbers), map(added, numbers), map(joins, numbers));
  }

  private static int[] map(int[] cities, int[] numbers) {
    return Arrays.stream(cities).map(city -> numbers[city]).toArray();
  }
}
