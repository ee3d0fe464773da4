package atoll.internal.prover.pricing;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem as a symmetric round trip with whole costs, as docs/proof.md defines it. A path has one
 * more stop, and with one-way costs each stop is two nodes. The nodes are numbered along a given
 * tour.
 */
public final class ProofGraph {
  /** The cost of a pair that no tour may join. */
  public static final long ABSENT = Long.MAX_VALUE;

  /**
   * Whole costs are kept as they are up to this mean and this sum, where doubles resolve one unit.
   */
  private static final double MOST_EXACT_MEAN = 0x1p22;

  private static final double MOST_EXACT_SUM = 0x1p36;

  /**
   * Other costs are scaled until their mean is about 2 to this power, and each leg may miss by so
   * much.
   */
  private static final int SCALED_MEAN = 27;

  private static final int SLACK_PER_NODE = 3;

  private final Problem problem;
  private final Costs costs;
  private final int places;
  private final boolean directed;
  private final int[] base;

  /** Each node's number before it was renumbered along the tour, and the way back. */
  private final int[] plain;

  private final int[] nodeOf;
  private final int[] fixed;
  private final double leastLeg;
  private final double magnitude;
  private final boolean exact;
  private final int scale;
  private final int precision;

  /** Takes an order of places that uses no forbidden leg. */
  public ProofGraph(Problem problem, int[] order) {
    this.problem = problem;
    costs = problem.costs();
    places = problem.size();
    directed = problem.directed();
    base = order;
    plain = plainNodes(order);
    nodeOf = new int[plain.length];
    IntStream.range(0, plain.length).forEach(node -> nodeOf[plain[node]] = node);
    fixed = new int[2 * plain.length];
    Arrays.fill(fixed, -1);
    fixAll();
    LegCosts.CostRange range = costs instanceof LegCosts legs ? legs.summary() : null;
    leastLeg = range == null ? 0 : range.least();
    magnitude = magnitude(order);
    boolean whole = range == null ? ((Points) costs).metric().rounded() : range.whole();
    exact = whole && magnitude <= Math.min(MOST_EXACT_SUM, MOST_EXACT_MEAN * size());
    int fitting = SCALED_MEAN - Math.getExponent(magnitude / size());
    // Whole costs that are not scaled must be proven exactly.
    scale = exact || magnitude == 0 ? 0 : fitting == 0 ? 1 : fitting;
    precision = Math.min(40, 51 - Math.getExponent(Math.max(1, Math.scalb(magnitude, scale))));
  }

  private int[] plainNodes(int[] order) {
    IntStream stops =
        IntStream.concat(
            Arrays.stream(order),
            problem.route().open() ? IntStream.of(places) : IntStream.empty());
    return (directed ? stops.flatMap(stop -> IntStream.of(2 * stop, 2 * stop + 1)) : stops)
        .toArray();
  }

  private void fixAll() {
    for (int node = 0; directed && node < plain.length; node += 2) {
      fixNodes(node, node + 1);
    }
    for (int pair = 0; pair < problem.fixedEdges().length; pair += 2) {
      fixLeg(problem.fixedEdges()[pair], problem.fixedEdges()[pair + 1]);
    }
    Route route = problem.route();
    if (route.open() && route.start() != Route.ANY) {
      fixLeg(places, route.start());
    }
    if (route.end() != Route.ANY) {
      fixLeg(route.end(), places);
    }
  }

  private void fixLeg(int from, int to) {
    fixNodes(nodeOf[directed ? 2 * from + 1 : from], nodeOf[directed ? 2 * to : to]);
  }

  private void fixNodes(int a, int b) {
    if (!isFixed(a, b)) {
      fixed[fixed[2 * a] < 0 ? 2 * a : 2 * a + 1] = b;
      fixed[fixed[2 * b] < 0 ? 2 * b : 2 * b + 1] = a;
    }
  }

  public int size() {
    return plain.length;
  }

  public boolean isFixed(int a, int b) {
    return fixed[2 * a] == b || fixed[2 * a + 1] == b;
  }

  /** A cost far above any tour's counts as less than it is, so that the sums fit. */
  public long cost(int a, int b) {
    int from = plain[a];
    int to = plain[b];
    if (directed) {
      if (from % 2 == to % 2) {
        return ABSENT;
      }
      from = plain[from % 2 == 1 ? a : b] / 2;
      to = plain[to % 2 == 0 ? b : a] / 2;
    }
    double cost = from == to || from == places || to == places ? 0 : costs.advance(0, from, to);
    if (cost == Double.POSITIVE_INFINITY) {
      return ABSENT;
    }
    return Math.min(
        1L << (58 - precision), (long) Math.rint(scale == 0 ? cost : Math.scalb(cost, scale)));
  }

  /**
   * What a tolerance is relative to: the sizes of an order's legs, and as many of the most
   * negative.
   */
  public double magnitude(int[] order) {
    double sum = -leastLeg * size();
    for (int at = problem.route().open() ? 1 : 0; at < order.length; at++) {
      sum += Math.abs(costs.advance(0, order[at == 0 ? order.length - 1 : at - 1], order[at]));
    }
    return sum;
  }

  /** That of the tour that the nodes are numbered along. */
  public double magnitude() {
    return magnitude;
  }

  /** The mean size of a leg, in this graph's costs. */
  public double unit() {
    return Math.max(1, Math.scalb(magnitude, scale)) / size();
  }

  /** The costs are the input's times 2 to this power. */
  public int scale() {
    return scale;
  }

  /** Duals and bounds count in units of 2 to minus this power. */
  public int precision() {
    return precision;
  }

  /** By how much a tour may lie above the bound and count as proven. */
  public long slack() {
    return exact ? 0 : (long) SLACK_PER_NODE * size();
  }

  /**
   * A bound on this graph's tours, as one on the input's that allows for the rounding of each leg.
   */
  public double inInputUnits(long bound) {
    return exact ? (double) bound : Math.scalb((double) (bound - size()), -scale);
  }

  /** The order of places that the nodes are numbered along; for reading only. */
  public int[] base() {
    return base;
  }

  public int[] plainNumbers() {
    return plain.clone();
  }

  public long length(int[] order) {
    int[] nodes = nodesAlong(order);
    return IntStream.range(0, nodes.length)
        .mapToLong(at -> cost(nodes[at], nodes[(at + 1) % nodes.length]))
        .sum();
  }

  public int[] nodesAlong(int[] order) {
    return Arrays.stream(plainNodes(order)).map(number -> nodeOf[number]).toArray();
  }

  /** The order of places for a tour of the nodes, from where the route begins. */
  public int[] placesAlong(int[] nodes) {
    Route route = problem.route();
    int origin = route.open() ? places : Math.max(0, route.start());
    int at = 0;
    while (nodes[at] != nodeOf[directed ? 2 * origin : origin]) {
      at++;
    }
    int after = plain[nodes[(at + 1) % nodes.length]];
    boolean forward =
        directed
            ? after == 2 * origin + 1
            : (route.open() && route.start() != Route.ANY)
                ? after == route.start()
                : after != route.end();
    int[] order = new int[places];
    for (int step = 0, filled = 0; filled < places; step += directed ? 2 : 1) {
      int stop =
          plain[nodes[Math.floorMod(forward ? at + step : at - step, nodes.length)]]
              / (directed ? 2 : 1);
      if (stop != places) {
        order[filled++] = stop;
      }
    }
    return order;
  }
}
