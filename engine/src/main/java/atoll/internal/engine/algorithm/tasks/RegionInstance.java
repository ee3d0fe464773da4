package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.crossover.StrandJoins;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * A region on an island, as it was at one moment.
 *
 * @param cities the number in the whole of each of the graph's cities
 * @param tour SOL_0 in that graph
 */
record RegionInstance(int[] cities, Graph graph, Tour tour) {
  /** The regions in use in one process. */
  private static final class InUse {
    private final Map<Tour, WeakReference<RegionInstance>> byView = new WeakHashMap<>();
  }

  static RegionInstance of(Graph whole, int[] cities, RegionView view) {
    Graph graph = view.graph(whole, cities);
    return new RegionInstance(cities, graph, Tour.of(graph, view.tour().cities()));
  }

  /**
   * The same, but the islands of a team that are in one process get one graph, and so build its
   * neighbour lists and its ascent together.
   */
  static RegionInstance shared(Graph whole, CitySet region, RegionView view) {
    RegionInstance mine = of(whole, region.toArray(), view);
    InUse inUse = whole.shared(InUse.class, InUse.class, InUse::new);
    synchronized (inUse) {
      WeakReference<RegionInstance> known = inUse.byView.get(mine.tour);
      RegionInstance other = known == null ? null : known.get();
      if (other != null
          && Arrays.equals(other.cities, mine.cities)
          && other.graph.sameFixedEdges(mine.graph)) {
        return other;
      }
      inUse.byView.remove(mine.tour);
      inUse.byView.put(mine.tour, new WeakReference<>(mine));
      return mine;
    }
  }

  /**
   * The change to SOL_0, in the whole's numbers, that gives a tour of this graph; none unless that
   * is shorter.
   */
  TourChange changeTo(Tour improved, Neighbours neighbours) {
    return StrandJoins.change(graph, neighbours, tour, improved).renumbered(cities);
  }
}
