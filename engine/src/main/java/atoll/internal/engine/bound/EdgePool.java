package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Scan;
import atoll.internal.engine.tour.Shortlist;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The sparse graph that the ascent works on, over all cities but the last, which is the {@link
 * Apex}. It holds the fixed edges and a whole tour, so it is connected and its bound is finite.
 */
final class EdgePool {
  /** The cost of a fixed edge: so low that every spanning tree takes it. */
  static final double FORCED = -1e30;

  private final Graph graph;
  private final Neighbours lists;
  private final Set<Long> extras = new HashSet<>();
  private int[] ends;
  private double[] costs;
  private int size;

  EdgePool(Graph graph, Neighbours lists, int[] tour, Cancellation cancel) {
    this.graph = graph;
    this.lists = lists;
    costs = new double[lists.cities().length * 2 / 3 + 16];
    ends = new int[2 * costs.length];
    for (int a = 0; a < cities(); a++) {
      cancel.poll(a);
      for (int at = lists.start()[a]; at < lists.start()[a + 1]; at++) {
        int b = lists.cities()[at];
        if (b < cities() && (b > a || !lists.lists(b, a))) {
          append(a, b, (double) lists.distances()[at]);
        }
      }
      for (int slot = 0; slot < 2; slot++) {
        int b = graph.fixedPartner(a, slot);
        if (b > a && b < cities()) {
          append(a, b, FORCED);
        }
      }
    }
    for (int i = 0; i < tour.length; i++) {
      cancel.poll(i);
      add(tour[i], tour[i == 0 ? tour.length - 1 : i - 1]);
    }
  }

  /** The number of cities that the edges span. */
  int cities() {
    return graph.size() - 1;
  }

  int size() {
    return size;
  }

  int from(int edge) {
    return ends[2 * edge];
  }

  int to(int edge) {
    return ends[2 * edge + 1];
  }

  /** The edge's length, or {@link #FORCED}. */
  double cost(int edge) {
    return costs[edge];
  }

  double weight(int edge, double[] penalties) {
    return costs[edge] + penalties[from(edge)] + penalties[to(edge)];
  }

  boolean forced(int edge) {
    return costs[edge] < 0;
  }

  /** Adds an edge unless it is here already or touches the apex. */
  void add(int a, int b) {
    int high = Math.max(a, b);
    if (high < cities()
        && !graph.isFixed(a, b)
        && !lists.lists(a, b)
        && !lists.lists(b, a)
        && extras.add((long) high * cities() + Math.min(a, b))) {
      append(a, b, (double) graph.distance(a, b));
    }
  }

  /** Adds each city's k lightest edges. */
  void addLightest(int k, double[] penalties, Cancellation cancel) {
    Shortlist lightest = new Shortlist(k);
    int[] open =
        IntStream.range(0, cities())
            .filter(city -> graph.fixedPartner(city, 1) == Graph.NONE)
            .toArray();
    for (int index = 0; index < open.length; index++) {
      cancel.check();
      lightest.clear();
      int a = open[index];
      for (int b : Scan.others(graph, open, index, k)) {
        long distance = graph.distance(a, b);
        if (distance != Graph.ILLEGAL) {
          lightest.offer(b, distance + (long) penalties[b]);
        }
      }
      for (int i = 0; i < lightest.size(); i++) {
        add(a, lightest.city(i));
      }
    }
  }

  private void append(int a, int b, double cost) {
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, size + size / 4);
      ends = Arrays.copyOf(ends, 2 * costs.length);
    }
    ends[2 * size] = a;
    ends[2 * size + 1] = b;
    costs[size++] = cost;
  }
}
