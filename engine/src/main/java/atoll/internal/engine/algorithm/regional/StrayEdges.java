package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Finds the land under a tour's stray edges: very long ones among evenly spread cities, which a
 * first tour leaves where its last paths or pieces meet. Only a region with both ends and the
 * cities between them can do without such an edge.
 */
final class StrayEdges {
  /** An edge strays from this many times the mean length. */
  private static final double STRAY = 8;

  /** The land reaches to each side by this many mean lengths, and this share of the edge. */
  private static final double LEAST_REACH = 8;

  private static final double REACH_SHARE = 0.125;

  private static final int MOST_EDGES = 64;

  private record Edge(int from, int to, long length) {}

  private StrayEdges() {}

  /**
   * The blocks of consecutive cities along the longest, rising. No edge is added once there are so
   * many cities.
   */
  static int[] blocks(Graph graph, Tour tour, int blockSize, int mostCities) {
    Embedding points = Objects.requireNonNull(graph.embedding());
    double mean = (double) tour.length() / points.size();
    BitSet blocks = new BitSet();
    for (Edge edge : longest(graph, tour, STRAY * mean)) {
      if (blocks.cardinality() * blockSize < mostCities) {
        markAlong(
            edge, LEAST_REACH * mean / edge.length() + REACH_SHARE, points, blockSize, blocks);
      }
    }
    return blocks.stream().toArray();
  }

  private static List<Edge> longest(Graph graph, Tour tour, double least) {
    List<Edge> edges = new ArrayList<>();
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      long length = graph.distance(previous, city);
      if (length > least && !graph.isFixed(previous, city)) {
        edges.add(new Edge(previous, city, length));
      }
      previous = city;
    }
    edges.sort(Comparator.comparingLong(Edge::length).reversed());
    return edges.subList(0, Math.min(MOST_EDGES, edges.size()));
  }

  /** Marks the blocks whose first city is within reach of the edge, as a share of its length. */
  private static void markAlong(
      Edge edge, double reach, Embedding points, int blockSize, BitSet blocks) {
    double[] way = new double[points.dimensions()];
    Arrays.setAll(
        way, axis -> points.coordinate(edge.to(), axis) - points.coordinate(edge.from(), axis));
    double squared = Arrays.stream(way).map(step -> step * step).sum();
    for (int city = 0; city < points.size(); city += blockSize) {
      double along = 0;
      double away = 0;
      for (int axis = 0; axis < way.length; axis++) {
        double offset = points.coordinate(city, axis) - points.coordinate(edge.from(), axis);
        along += offset * way[axis];
        away += offset * offset;
      }
      double nearest = Math.max(0, Math.min(1, along / squared));
      if (away - 2 * nearest * along + nearest * nearest * squared <= reach * reach * squared) {
        blocks.set(city / blockSize);
      }
    }
    blocks.set(edge.from() / blockSize);
    blocks.set(edge.to() / blockSize);
  }
}
