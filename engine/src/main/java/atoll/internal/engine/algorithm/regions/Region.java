package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;

/**
 * A region as an instance of its own, small enough to stay in cache.
 *
 * @param cities for each of the region's cities, its number in the whole
 * @param tour the whole tour as the region sees it, with each path outside it as one fixed edge
 */
record Region(int[] cities, Graph graph, Neighbours neighbours, Tour tour) {
  /**
   * Cuts out a {@link RegionJob}'s region.
   *
   * @param scratch one 0 for each city of the whole; it is left so
   */
  static Region of(Graph whole, Neighbours lists, int[] stops, int[] scratch) {
    int[] cities = Arrays.stream(stops).map(RegionJob::city).sorted().toArray();
    for (int i = 0; i < cities.length; i++) {
      scratch[cities[i]] = i + 1;
    }
    int[] order = new int[stops.length];
    Arrays.setAll(order, i -> scratch[RegionJob.city(stops[i])] - 1);
    int[] fixed = new int[2 * stops.length];
    int count = 0;
    for (int i = 0; i < stops.length; i++) {
      if (stops[i] < 0) {
        fixed[count++] = order[i];
        fixed[count++] = order[(i + 1) % order.length];
      }
    }
    Graph graph = whole.part(cities, Arrays.copyOf(fixed, count));
    Neighbours neighbours = restrict(lists, cities, scratch, graph);
    for (int city : cities) {
      scratch[city] = 0;
    }
    return new Region(cities, graph, neighbours, Tour.of(graph, order));
  }

  private static Neighbours restrict(
      Neighbours lists, int[] cities, int[] numberPlusOne, Graph graph) {
    int most = Arrays.stream(cities).map(lists::count).sum();
    int[] start = new int[cities.length + 1];
    int[] kept = new int[most];
    long[] distances = new long[most];
    int count = 0;
    for (int city = 0; city < cities.length; city++) {
      for (int at = lists.start()[cities[city]]; at < lists.start()[cities[city] + 1]; at++) {
        int other = numberPlusOne[lists.cities()[at]] - 1;
        if (other >= 0 && !graph.isFixed(city, other)) {
          kept[count] = other;
          distances[count++] = lists.distances()[at];
        }
      }
      start[city + 1] = count;
    }
    return new Neighbours(start, kept, distances);
  }
}
