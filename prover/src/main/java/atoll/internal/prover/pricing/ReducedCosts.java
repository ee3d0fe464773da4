package atoll.internal.prover.pricing;

import atoll.internal.prover.cuts.CutLabels;
import java.util.List;

/**
 * Each edge's cost less what the duals charge it, in exact arithmetic. The constructor throws
 * {@link ArithmeticException} if the duals are too large for that.
 */
final class ReducedCosts {
  private static final long MOST_CHARGE = 1L << 60;

  private final ProofGraph graph;
  private final long[] values;
  private final int[][] tables;
  private final long constant;

  /**
   * What the duals charge an edge at each node whose other end is in no cut, and the most that they
   * can.
   */
  private final long[] alone;

  private final long[] most;
  private final long[] ofNodes;

  /** For each node, the rows in which it has a label, and those labels. */
  private final int[] start;

  private final int[] rows;
  private final long[] firsts;
  private final long[] seconds;

  /** The labels of the node that was {@linkplain #from chosen}, by row. */
  private final long[] chosenFirst;

  private final long[] chosenSecond;
  private int chosen;
  private long work;

  ReducedCosts(ProofGraph graph, Duals duals) {
    this.graph = graph;
    int size = graph.size();
    List<Duals.RowDual> ofRows = duals.ofRows();
    ofNodes = duals.ofNodes();
    values = ofRows.stream().mapToLong(Duals.RowDual::value).toArray();
    tables = ofRows.stream().map(row -> row.cut().table()).toArray(int[][]::new);
    CutLabels labels = new CutLabels(size);
    start = new int[size + 1];
    long sum = 0;
    for (Duals.RowDual row : ofRows) {
      labels.load(row.cut());
      for (int i = 0; i < labels.count(); i++) {
        start[labels.node(i)]++;
      }
      sum = Math.addExact(sum, Math.multiplyExact(row.value(), row.least()));
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node];
      sum = Math.addExact(sum, Math.multiplyExact(ofNodes[node], 2));
    }
    constant = sum;
    work = 30L * start[size];
    rows = new int[start[size]];
    firsts = new long[rows.length];
    seconds = new long[rows.length];
    for (int row = 0; row < values.length; row++) {
      labels.load(ofRows.get(row).cut());
      for (int i = 0; i < labels.count(); i++) {
        int at = --start[labels.node(i)];
        rows[at] = row;
        firsts[at] = labels.first(labels.node(i));
        seconds[at] = labels.second(labels.node(i));
      }
    }
    alone = ofNodes.clone();
    most = ofNodes.clone();
    for (int node = 0; node < size; node++) {
      sumCharges(node);
    }
    chosenFirst = new long[values.length];
    chosenSecond = new long[values.length];
  }

  private void sumCharges(int node) {
    long size = Math.absExact(ofNodes[node]);
    for (int at = start[node]; at < start[node + 1]; at++) {
      long charge =
          Math.multiplyExact(
              values[rows[at]],
              CutLabels.coefficient(tables[rows[at]], firsts[at], seconds[at], 0, 0));
      size = Math.addExact(size, Math.absExact(charge));
      alone[node] += charge;
      most[node] += Math.max(0, charge);
    }
    if (size > MOST_CHARGE) {
      throw new ArithmeticException("the duals are too large");
    }
  }

  /** The duals' own part of the bound. */
  long constant() {
    return constant;
  }

  /** Chooses the end that the next edges share. */
  void from(int node) {
    for (int at = start[chosen]; at < start[chosen + 1]; at++) {
      chosenFirst[rows[at]] = 0;
      chosenSecond[rows[at]] = 0;
    }
    chosen = node;
    for (int at = start[node]; at < start[node + 1]; at++) {
      chosenFirst[rows[at]] = firsts[at];
      chosenSecond[rows[at]] = seconds[at];
    }
  }

  /**
   * The reduced cost of the edge to a node; or some lower figure, where that is over the limit
   * already.
   */
  long to(int node, long cost, long limit) {
    long scaled = cost << graph.precision();
    long least = scaled - most[chosen] - most[node];
    if (least > limit) {
      return least;
    }
    work += 4L * (start[node + 1] - start[node]);
    long reduced = scaled - alone[chosen] - ofNodes[node];
    for (int at = start[node]; at < start[node + 1]; at++) {
      long first = chosenFirst[rows[at]];
      long second = chosenSecond[rows[at]];
      int more =
          CutLabels.coefficient(tables[rows[at]], first, second, firsts[at], seconds[at])
              - CutLabels.coefficient(tables[rows[at]], first, second, 0, 0);
      reduced -= more * values[rows[at]];
    }
    return reduced;
  }

  /** The most that the duals charge an edge for this end. */
  long most(int node) {
    return most[node];
  }

  /** That since it was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
