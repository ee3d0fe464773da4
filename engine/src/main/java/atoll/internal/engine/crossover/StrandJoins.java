package atoll.internal.engine.crossover;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@linkplain TourChange#joins joins} of a region's tour. Other regions change which
 * strand leads to which, so the new tour may fall into subtours, but each holds whole strands. The
 * cheapest exchanges that connect all the strands are thus the cheapest for any subtours too, and
 * the coordinator needs no neighbour lists.
 */
public final class StrandJoins {
  private static final int NEIGHBOURS = 4;

  private record Join(long cost, int a, int besideA, int b, int besideB) {}

  private StrandJoins() {}

  /**
   * The change from one tour of a region to another, with its joins; none unless the other is
   * shorter.
   */
  public static TourChange change(Graph graph, Neighbours neighbours, Tour before, Tour after) {
    if (!after.beats(before)) {
      return TourChange.NONE;
    }
    return new TourChange(
        missing(before, after), missing(after, before), of(graph, neighbours, after));
  }

  /** The edges of a tour that another lacks, as pairs of cities. */
  private static int[] missing(Tour tour, Tour from) {
    ArrayTour other = new ArrayTour(from.cities());
    IntStream.Builder pairs = IntStream.builder();
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      if (!other.joins(previous, city)) {
        pairs.add(previous).add(city);
      }
      previous = city;
    }
    return pairs.build().toArray();
  }

  private static int[] of(Graph graph, Neighbours neighbours, Tour tour) {
    if (!graph.hasFixedEdges()) {
      return new int[0];
    }
    int[] strandOf = new int[graph.size()];
    int strands = 1;
    int[] cities = tour.cities();
    for (int at = 1; at < cities.length; at++) {
      strands += graph.isFixed(cities[at - 1], cities[at]) ? 1 : 0;
      strandOf[cities[at]] = strands - 1;
    }
    List<Join> joins = cheapestForEachPair(graph, neighbours, new ArrayTour(cities), strandOf);
    joins.sort(Comparator.comparingLong(Join::cost));
    DisjointSets connected = new DisjointSets(strands);
    IntStream.Builder chosen = IntStream.builder();
    for (Join join : joins) {
      if (connected.union(strandOf[join.a], strandOf[join.b])) {
        chosen.add(join.a).add(join.besideA).add(join.b).add(join.besideB);
      }
    }
    return chosen.build().toArray();
  }

  private static List<Join> cheapestForEachPair(
      Graph graph, Neighbours neighbours, ArrayTour tour, int[] strandOf) {
    Map<Long, Join> cheapest = new LinkedHashMap<>();
    for (int a = 0; a < graph.size(); a++) {
      for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.count(a)); rank++) {
        int b = neighbours.get(a, rank);
        Join join = strandOf[a] < strandOf[b] ? cheapest(graph, tour, a, b) : null;
        if (join != null) {
          cheapest.merge(
              (long) strandOf[a] * graph.size() + strandOf[b],
              join,
              (old, found) -> found.cost < old.cost ? found : old);
        }
      }
    }
    return new ArrayList<>(cheapest.values());
  }

  private static @Nullable Join cheapest(Graph graph, ArrayTour tour, int a, int b) {
    Join best = null;
    for (int ways = 0; ways < 4; ways++) {
      int besideA = tour.beside(a, (ways & 1) * 2 - 1);
      int besideB = tour.beside(b, (ways & 2) - 1);
      long cost =
          graph.distance(a, b)
              + graph.distance(besideA, besideB)
              - graph.distance(a, besideA)
              - graph.distance(b, besideB);
      if ((best == null || cost < best.cost)
          && !graph.isFixed(a, besideA)
          && !graph.isFixed(b, besideB)) {
        best = new Join(cost, a, besideA, b, besideB);
      }
    }
    return best;
  }
}
