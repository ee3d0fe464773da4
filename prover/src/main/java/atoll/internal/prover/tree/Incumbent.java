package atoll.internal.prover.tree;

import atoll.internal.prover.pricing.ProofGraph;

/** The shortest tour known to a proof, and so the bound that closes a subproblem. */
final class Incumbent {
  /**
   * A graph was scaled and numbered for its first tour, and is made anew once the best is this
   * share of it.
   */
  private static final double OUTGROWN = 0.9;

  private final ProofGraph graph;
  private final ProofObserver observer;
  private int[] seen;
  private int[] order;
  private long length;

  Incumbent(ProofGraph graph, int[] first, ProofObserver observer) {
    this.graph = graph;
    this.observer = observer;
    seen = first;
    order = first;
    length = graph.length(first);
  }

  /** Takes the observer's tour if that is new and shorter. */
  void refresh() {
    int[] latest = observer.bestOrder();
    if (latest != seen) {
      seen = latest;
      take(latest);
    }
  }

  /** Takes a tour of the nodes, and says whether it is shorter. */
  boolean offer(int[] nodes) {
    boolean shorter = take(graph.placesAlong(nodes));
    if (shorter) {
      observer.found(order);
    }
    return shorter;
  }

  private boolean take(int[] other) {
    long its = graph.length(other);
    if (its >= length) {
      return false;
    }
    order = other;
    length = its;
    return true;
  }

  int[] order() {
    return order;
  }

  boolean hasOutgrownGraph() {
    return graph.magnitude(order) < OUTGROWN * graph.magnitude();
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
