package atoll.internal.prover.relaxation;

import atoll.internal.prover.pricing.ProofGraph;

/** The length of the shortest tour known to a task, and so the bound that closes a subproblem. */
public final class Incumbent {
  private final ProofGraph graph;
  private long length;
  private int[] found = {};

  public Incumbent(ProofGraph graph, long length) {
    this.graph = graph;
    this.length = length;
  }

  /** Takes a tour of the nodes, and keeps it if it is shorter. */
  void offer(int[] nodes) {
    int[] order = graph.placesAlong(nodes);
    if (graph.length(order) < length) {
      length = graph.length(order);
      found = order;
    }
  }

  /** The order of places that the task has found, or none. */
  public int[] found() {
    return found;
  }

  /** The length that no tour is to be under. */
  long goal() {
    return length - graph.slack();
  }

  /** A bound in fixed point proves the goal if it is over this, since lengths are whole. */
  long threshold() {
    return (goal() - 1) << graph.precision();
  }

  /** An objective that leaves room for the rounding of the duals. */
  double cutoff() {
    return (double) goal() - 0.9 + 0.1 * (double) graph.slack();
  }
}
