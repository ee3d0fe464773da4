package atoll.internal.checker;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** The symmetric round trip that a certificate speaks of, in its numbering and its units. */
final class CheckedGraph {
  final int nodes;
  final int scale;
  final int precision;

  private final Problem problem;
  private final boolean directed;
  private final int[] order;
  private final Set<Long> fixedLegs = new HashSet<>();
  private final boolean[] hasFixedLeg;

  CheckedGraph(Problem problem, CertificateText text) throws IOException {
    this.problem = problem;
    directed = problem.directed();
    Route route = problem.route();
    int stops = problem.size() + (route.open() ? 1 : 0);
    nodes = directed ? 2 * stops : stops;
    text.expectLine("nodes");
    text.require(
        text.number() == nodes,
        "the certificate is of another problem or route, since this one has " + nodes + " nodes");
    text.expectLine("order");
    order = new int[nodes];
    boolean[] listed = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      order[node] = text.number(0, nodes - 1, "a node");
      text.require(!listed[order[node]], "a node is listed twice");
      listed[order[node]] = true;
    }
    text.expectLine("scale");
    scale = text.number(-1100, 1100, "the scale");
    text.expectLine("precision");
    precision = text.number(0, 40, "the precision");
    hasFixedLeg = new boolean[stops];
    for (int at = 0; at < problem.fixedEdges().length; at += 2) {
      fix(problem.fixedEdges()[at], problem.fixedEdges()[at + 1]);
    }
    if (route.open() && route.start() != Route.ANY) {
      fix(problem.size(), route.start());
    }
    if (route.open() && route.end() != Route.ANY) {
      fix(route.end(), problem.size());
    }
  }

  private void fix(int from, int to) {
    fixedLegs.add((long) from * nodes + to);
    fixedLegs.add(directed ? -1 : (long) to * nodes + from);
    hasFixedLeg[from] = true;
    hasFixedLeg[to] = true;
  }

  /** The stop that an edge leaves: with one-way costs, that of its odd node. */
  private int from(int a, int b) {
    return directed ? order[order[a] % 2 == 1 ? a : b] / 2 : order[a];
  }

  private int to(int a, int b) {
    return directed ? order[order[a] % 2 == 1 ? b : a] / 2 : order[b];
  }

  /** In the input's units; infinite where no tour may join the two. */
  double cost(int a, int b) {
    return directed && order[a] % 2 == order[b] % 2
        ? Double.POSITIVE_INFINITY
        : leg(from(a, b), to(a, b));
  }

  double leg(int from, int to) {
    boolean free = from == to || from == problem.size() || to == problem.size();
    return free ? 0 : problem.costs().advance(0, from, to);
  }

  /** Whether every tour has an edge whose cost is finite. */
  boolean isFixed(int a, int b) {
    int from = from(a, b);
    return from == to(a, b)
        || (hasFixedLeg[from] && fixedLegs.contains((long) from * nodes + to(a, b)));
  }

  /** A finite cost in the certificate's units. */
  double rounded(double cost) {
    return Math.rint(scale == 0 ? cost : Math.scalb(cost, scale));
  }

  /** The same in fixed point, and no more than 2 to the 58th. */
  long fixedPoint(double cost) {
    if (rounded(cost) < -0x1p62) {
      throw new ArithmeticException();
    }
    return Math.multiplyExact(
        Math.min((long) rounded(cost), 1L << (58 - precision)), 1L << precision);
  }
}
