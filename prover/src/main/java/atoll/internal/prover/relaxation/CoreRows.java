package atoll.internal.prover.relaxation;

import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.CutLabels;
import atoll.internal.prover.lp.SparseVector;
import atoll.internal.prover.pricing.Edges;
import atoll.internal.prover.support.Effort;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Writes cuts as rows over some edges. A small set has fewer edges inside than leaving it, so the
 * degrees of its nodes are subtracted from the row.
 */
final class CoreRows {
  private static final int SMALL_SET = 8;

  private final long[] edges;
  private final CutLabels labels;
  private final int[] start;
  private final int[] incident;
  private final Effort effort;
  private long small;

  CoreRows(int nodes, long[] edges, Effort effort) {
    this.effort = effort;
    this.edges = edges;
    labels = new CutLabels(nodes);
    start = new int[nodes + 1];
    for (long edge : edges) {
      start[Edges.lower(edge)]++;
      start[Edges.higher(edge)]++;
    }
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    incident = new int[2 * edges.length];
    for (int edge = 0; edge < edges.length; edge++) {
      incident[--start[Edges.lower(edges[edge])]] = edge;
      incident[--start[Edges.higher(edges[edge])]] = edge;
    }
  }

  /** Chooses the cut that the other methods are about. */
  CoreRows load(Cut cut) {
    labels.load(cut);
    effort.spend(50 + 30L * labels.count());
    small = CutLabels.smallSets(cut, SMALL_SET);
    return this;
  }

  /** Takes an edge's position and its entry. */
  interface EntrySink {
    void accept(int edge, int entry);
  }

  void forEachEntry(EntrySink sink) {
    for (int i = 0; i < labels.count(); i++) {
      int node = labels.node(i);
      for (int at = start[node]; at < start[node + 1]; at++) {
        long edge = edges[incident[at]];
        int other = Edges.lower(edge) + Edges.higher(edge) - node;
        if (labels.takes(node, other)) {
          int entry =
              labels.coefficient(node, other)
                  - labels.inSmallSets(node, small)
                  - labels.inSmallSets(other, small);
          if (entry != 0) {
            sink.accept(incident[at], entry);
          }
        }
      }
    }
  }

  SparseVector row() {
    SparseVector row = new SparseVector();
    forEachEntry(row::add);
    return row;
  }

  /** Gives each node as often as its degree is subtracted. */
  void forEachSubtracted(IntConsumer action) {
    for (int i = 0; i < labels.count() && small != 0; i++) {
      for (int times = labels.inSmallSets(labels.node(i), small); times > 0; times--) {
        action.accept(labels.node(i));
      }
    }
  }

  /** What that takes from the row's sum. */
  int offset() {
    return 2
        * IntStream.range(0, labels.count())
            .map(i -> labels.inSmallSets(labels.node(i), small))
            .sum();
  }
}
