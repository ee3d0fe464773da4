package atoll.internal.prover.cuts;

import atoll.internal.prover.support.Effort;
import java.util.Arrays;

/**
 * Bends a cut towards a solution. A node takes the label of a neighbour, others of its own label
 * follow one by one, and the best of those steps is kept.
 */
final class Tightening {
  private static final int MOST_MOVES = 40;
  private static final int MOST_PASSES = 4;

  /** The moves stop once they have made the cut this much worse than its best. */
  private static final double MOST_LOSS = 0.45;

  private final Support x;
  private final CutLabels labels;
  private final Effort effort;
  private final int[] moved = new int[MOST_MOVES];

  /** The nodes in each domino's first halves, and then in their second. */
  private final int[] halves = new int[2 * Long.SIZE];

  private long fromFirst;
  private long fromSecond;
  private long toFirst;
  private long toSecond;

  Tightening(Support x, CutLabels labels, Effort effort) {
    this.effort = effort;
    this.x = x;
    this.labels = labels;
  }

  /** Changes the labels, and returns by how much their violation grew. */
  double run() {
    Arrays.fill(halves, 0);
    for (int i = 0; i < labels.count(); i++) {
      count(labels.first[labels.node(i)], labels.second[labels.node(i)], 1);
    }
    double gain = 0;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double before = gain;
      effort.spend(10L * labels.count());
      for (int i = 0; i < labels.count(); i++) {
        int node = labels.node(i);
        for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
          int other = x.head[arc];
          if (labels.takes(node, other) && !has(other, labels.first[node], labels.second[node])) {
            double gained = spread(node, other);
            gain += gained > 0 ? gained : spread(other, node);
          }
        }
      }
      if (gain == before) {
        break;
      }
    }
    return gain;
  }

  private double spread(int source, int start) {
    toFirst = labels.first[source];
    toSecond = labels.second[source];
    fromFirst = labels.first[start];
    fromSecond = labels.second[start];
    double gain = 0;
    double best = 0;
    int kept = 0;
    int moves = 0;
    for (int node = start; node >= 0 && moves < MOST_MOVES; node = bestFollower(moves)) {
      gain += gainOf(node);
      if (gain < best - MOST_LOSS || emptiesAHalf(moves + 1)) {
        break;
      }
      labels.set(node, toFirst, toSecond);
      moved[moves++] = node;
      if (gain > best + Support.EPSILON) {
        best = gain;
        kept = moves;
      }
    }
    for (int move = kept; move < moves; move++) {
      labels.set(moved[move], fromFirst, fromSecond);
    }
    effort.spend(30 + 100L * moves);
    if (kept > 0) {
      count(fromFirst, fromSecond, -kept);
      count(toFirst, toSecond, kept);
    }
    return best;
  }

  /** Looks beside the last few that moved, which is where a path or a cluster goes on. */
  private int bestFollower(int moves) {
    int chosen = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int move = Math.max(0, moves - 3); move < moves; move++) {
      for (int arc = x.start[moved[move]]; arc < x.start[moved[move] + 1]; arc++) {
        double gain = has(x.head[arc], fromFirst, fromSecond) ? gainOf(x.head[arc]) : best;
        if (gain > best) {
          best = gain;
          chosen = x.head[arc];
        }
      }
    }
    return chosen;
  }

  private double gainOf(int node) {
    double gain = 0;
    for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
      long first = labels.first[x.head[arc]];
      long second = labels.second[x.head[arc]];
      gain +=
          x.value[arc]
              * (CutLabels.coefficient(labels.table, fromFirst, fromSecond, first, second)
                  - CutLabels.coefficient(labels.table, toFirst, toSecond, first, second));
    }
    return gain;
  }

  private boolean emptiesAHalf(int moves) {
    return empties(fromFirst & ~toFirst & ~CutLabels.HANDLE, 0, moves)
        || empties(fromSecond & ~toSecond, Long.SIZE, moves);
  }

  private boolean empties(long left, int offset, int moves) {
    for (long bits = left; bits != 0; bits &= bits - 1) {
      if (halves[offset + Long.numberOfTrailingZeros(bits)] <= moves) {
        return true;
      }
    }
    return false;
  }

  private void count(long first, long second, int nodes) {
    for (long bits = first; bits != 0; bits &= bits - 1) {
      halves[Long.numberOfTrailingZeros(bits)] += nodes;
    }
    for (long bits = second; bits != 0; bits &= bits - 1) {
      halves[Long.SIZE + Long.numberOfTrailingZeros(bits)] += nodes;
    }
  }

  private boolean has(int node, long first, long second) {
    return labels.first[node] == first && labels.second[node] == second;
  }
}
