package atoll.internal.checker;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one line of duals proves. A tour's length is the sum of its edges' reduced costs and of the
 * duals times their rows' sums, so it is at least the duals' part and every negative reduced cost.
 */
final class DualBound {
  private record Membership(int row, Inequality cut, long[] label) {}

  private final CheckedGraph graph;
  private final long[] ofNodes;
  private final long[] ofRows;

  /** The most that the duals can take from the cost of an edge, for each of its ends. */
  private final long[] most;

  private final List<List<Membership>> memberships;
  private long constant;

  /** Takes, for each cut that the case has branched on, whether a tour leaves it just twice. */
  DualBound(
      CheckedGraph graph,
      CertificateText text,
      List<Inequality> cuts,
      Map<Integer, Boolean> branches) {
    this.graph = graph;
    ofNodes = new long[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      ofNodes[node] = text.number();
      constant = addExact(constant, multiplyExact(ofNodes[node], 2));
    }
    most = ofNodes.clone();
    memberships = Stream.<List<Membership>>generate(ArrayList::new).limit(graph.nodes).toList();
    ofRows = new long[text.number(0, cuts.size(), "the number of rows")];
    for (int row = 0; row < ofRows.length; row++) {
      int number = text.number(0, cuts.size() - 1, "a cut's number");
      Inequality cut = cuts.get(number);
      ofRows[row] = text.number();
      Boolean twice = branches.get(number);
      text.require(
          ofRows[row] >= 0 || Boolean.TRUE.equals(twice), "an inequality has a negative dual");
      constant =
          addExact(
              constant, multiplyExact(ofRows[row], Boolean.FALSE.equals(twice) ? 4 : cut.least()));
      for (int i = 0; i < cut.nodes().length; i++) {
        int node = cut.nodes()[i];
        memberships.get(node).add(new Membership(row, cut, cut.labels()[i]));
        most[node] =
            addExact(
                most[node],
                multiplyExact(
                    Math.max(0, ofRows[row]), cut.coefficient(cut.labels()[i], NodeLabels.NONE)));
      }
    }
  }

  /** Takes, for each node, the higher ones that a tour may still join it to. */
  long over(BitSet[] open) {
    long bound = constant;
    for (int a = 0; a < graph.nodes; a++) {
      long[][] labels = labelsOf(a);
      for (int b = open[a].nextSetBit(0); b >= 0; b = open[a].nextSetBit(b + 1)) {
        boolean fixed = graph.isFixed(a, b);
        long reduced = reduced(a, labels, b, fixed ? Long.MAX_VALUE : 0);
        bound = addExact(bound, fixed ? reduced : Math.min(0, reduced));
      }
    }
    return bound;
  }

  /** Closes each edge that would add more than this to the bound. */
  void closeAbove(long room, BitSet[] open) {
    for (int a = 0; a < graph.nodes; a++) {
      long[][] labels = labelsOf(a);
      for (int b = open[a].nextSetBit(0); b >= 0; b = open[a].nextSetBit(b + 1)) {
        if (!graph.isFixed(a, b) && reduced(a, labels, b, room) > room) {
          open[a].clear(b);
        }
      }
    }
  }

  private long[][] labelsOf(int node) {
    long[][] labels = new long[ofRows.length][];
    Arrays.fill(labels, NodeLabels.NONE);
    memberships.get(node).forEach(each -> labels[each.row] = each.label);
    return labels;
  }

  /** The reduced cost, or a lower figure that is over the limit too. */
  private long reduced(int a, long[][] labelsOfA, int b, long limit) {
    long cost = graph.fixedPoint(graph.cost(a, b));
    long least = subtractExact(cost, addExact(most[a], most[b]));
    if (least > limit) {
      return least;
    }
    long charge = addExact(ofNodes[a], ofNodes[b]);
    for (Membership each : memberships.get(a)) {
      charge =
          addExact(
              charge,
              multiplyExact(ofRows[each.row], each.cut.coefficient(each.label, NodeLabels.NONE)));
    }
    for (Membership each : memberships.get(b)) {
      long[] ofA = labelsOfA[each.row];
      int more = each.cut.coefficient(ofA, each.label) - each.cut.coefficient(ofA, NodeLabels.NONE);
      charge = addExact(charge, multiplyExact(ofRows[each.row], more));
    }
    return subtractExact(cost, charge);
  }
}
