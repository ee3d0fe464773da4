package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which cities a search for near ones has to measure, where there are no coordinates to ask. */
public final class Scan {
  private Scan() {}

  /**
   * The cities other than the one at an index, from there onwards and round, so that ties do not
   * all go to the same few. Of those that an edge list does not link with it, which are all equally
   * far, only the next few are given.
   *
   * @param cities in rising order
   * @param wanted the number of near cities that are sought
   */
  public static int[] others(Graph graph, int[] cities, int index, int wanted) {
    int size = cities.length;
    int[] linked = graph.linked(cities[index]);
    if (linked == null) {
      int[] others = new int[size - 1];
      System.arraycopy(cities, index + 1, others, 0, size - 1 - index);
      System.arraycopy(cities, 0, others, size - 1 - index, index);
      return others;
    }
    int next = Math.min(size - 1, 2 * wanted + 2);
    IntStream linkedSteps =
        Arrays.stream(linked)
            .map(city -> Arrays.binarySearch(cities, city))
            .filter(at -> at >= 0)
            .map(at -> Math.floorMod(at - index, size))
            .filter(step -> step > next)
            .sorted();
    return IntStream.concat(IntStream.rangeClosed(1, next), linkedSteps)
        .map(step -> cities[(index + step) % size])
        .toArray();
  }
}
