package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** {@link Neighbours} in the making. Threads may write the rows of different cities at once. */
final class NeighbourTable {
  private final Graph graph;
  private final int k;
  private final boolean freeHub;
  private final int[] start;
  private final int[] counts;
  private final int[] cities;
  private final long[] distances;

  NeighbourTable(Graph graph, int k) {
    this.graph = graph;
    this.k = k;
    freeHub = graph.hub() != Graph.NONE && isOpen(graph, graph.hub());
    start = new int[graph.size() + 1];
    counts = new int[graph.size()];
    int width = freeHub ? k + 1 : k;
    for (int city = 0; city < graph.size(); city++) {
      start[city + 1] = Math.addExact(start[city], isOpen(graph, city) ? width : 0);
    }
    cities = new int[start[graph.size()]];
    distances = new long[cities.length];
  }

  /** The cities that can take a new edge, without the hub, in rising order. */
  static int[] openCities(Graph graph) {
    return IntStream.range(0, graph.size())
        .filter(city -> city != graph.hub() && isOpen(graph, city))
        .toArray();
  }

  private static boolean isOpen(Graph graph, int city) {
    return graph.fixedPartner(city, 1) == Graph.NONE;
  }

  /** Sets a city's row from a list keyed by distance. */
  void write(int city, Shortlist row) {
    int at = start[city];
    if (freeHub && city != graph.hub() && !graph.isFixed(city, graph.hub())) {
      cities[at++] = graph.hub();
    }
    for (int i = 0; i < row.size(); i++) {
      cities[at] = row.city(i);
      distances[at++] = row.key(i);
    }
    counts[city] = at - start[city];
  }

  /** Closes the gaps that short rows leave. */
  Neighbours finish() {
    if (freeHub) {
      write(graph.hub(), likelyEnds());
    }
    int total = 0;
    for (int city = 0; city < counts.length; city++) {
      if (start[city] != total) {
        System.arraycopy(cities, start[city], cities, total, counts[city]);
        System.arraycopy(distances, start[city], distances, total, counts[city]);
        start[city] = total;
      }
      total += counts[city];
    }
    start[counts.length] = total;
    return total == cities.length
        ? new Neighbours(start, cities, distances)
        : new Neighbours(start, Arrays.copyOf(cities, total), Arrays.copyOf(distances, total));
  }

  /** The hub's row: the cities that save most by being an end, as their second neighbour is far. */
  private Shortlist likelyEnds() {
    Shortlist remote = new Shortlist(k);
    for (int city = 0; city < graph.hub(); city++) {
      if (counts[city] > 0 && !graph.isFixed(city, graph.hub())) {
        remote.offer(city, -distances[start[city] + Math.min(2, counts[city] - 1)]);
      }
    }
    Shortlist row = new Shortlist(k);
    for (int i = 0; i < remote.size(); i++) {
      row.offer(remote.city(i), 0);
    }
    return row;
  }
}
