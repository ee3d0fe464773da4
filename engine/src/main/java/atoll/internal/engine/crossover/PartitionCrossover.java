package atoll.internal.engine.crossover;

import atoll.internal.engine.crossover.EdgeGroups.Pairing;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Tour;
import java.util.stream.IntStream;

/**
 * Merges two tours by taking the shorter way through each part in which they differ.
 *
 * <p>The differing edges fall into groups of alternating cycles. Wherever one tour can adopt the
 * other's shorter edges of a group and stay a tour, it does, and the two then agree there. This
 * direct test covers the cases of generalised partition crossover (GPX2): parts with many entries,
 * nested parts, and parts that meet at a city of degree four. Groups that fail are fused with their
 * neighbours and tried again. Neither tour ever grows, and the shorter is the child.
 *
 * <p>Beyond a few passes over the cities, the cost depends only on the number of differing edges.
 */
public final class PartitionCrossover {
  /** After this many rounds of fusing in pairs, each round at least halves the number of groups. */
  private static final int PAIR_ROUNDS = 4;

  private final Graph graph;
  private final Cancellation cancel;
  private final ParentDifference difference;
  private final EdgeGroups groups;
  private final Reconnection reconnection;
  private final MutableTour tourA;
  private final MutableTour tourB;

  /** Each edge's length, negated for B's, so that a group's sum is what A would save. */
  private final long[] saving;

  private long savedByA;
  private long savedByB;

  private PartitionCrossover(Graph graph, ParentDifference difference, Cancellation cancel) {
    this.graph = graph;
    this.difference = difference;
    this.cancel = cancel;
    groups = new EdgeGroups(difference);
    reconnection = new Reconnection(difference, cancel);
    tourA = MutableTour.of(IntStream.range(0, difference.nodes()).toArray());
    tourB = MutableTour.of(difference.nodesAlongB());
    saving = new long[2 * difference.nodes()];
  }

  /**
   * A tour of the parents' edges that has all their shared ones, and so the fixed ones. Unless it
   * is shorter than both, it is the better parent itself, and {@code a} on a tie.
   */
  public static Tour cross(Graph graph, Tour a, Tour b) {
    return cross(graph, a, b, Cancellation.NEVER);
  }

  /** The same, but it throws when cancelled; unrelated tours of a million cities take a while. */
  public static Tour cross(Graph graph, Tour a, Tour b, Cancellation cancel) {
    ParentDifference difference = new ParentDifference(a.cities(), b.cities(), cancel);
    return difference.nodes() == 0
        ? a
        : new PartitionCrossover(graph, difference, cancel).child(a, b);
  }

  private Tour child(Tour a, Tour b) {
    for (int edge = 0; edge < saving.length; edge++) {
      cancel.poll(edge);
      if (!difference.shared(edge)) {
        long length =
            graph.distance(
                difference.city(difference.from(edge)), difference.city(difference.to(edge)));
        saving[edge] = edge < difference.nodes() ? length : -length;
      }
    }
    reconcile();
    Tour better = b.beats(a) ? b : a;
    long lengthA = a.length() - savedByA;
    long lengthB = b.length() - savedByB;
    long length = Math.min(lengthA, lengthB);
    return length == better.length()
        ? better
        : new Tour(difference.expand((length == lengthA ? tourA : tourB).toOrder()), length);
  }

  /** Goes from fine groups to coarse ones, since a settled group is never taken apart. */
  private void reconcile() {
    settleFrom(Pairing.ALIGNED, PAIR_ROUNDS);
    settleFrom(Pairing.CROSSED, PAIR_ROUNDS);
    settleFrom(Pairing.WHOLE, Integer.MAX_VALUE);
  }

  private void settleFrom(Pairing pairing, int fusions) {
    cancel.check();
    groups.split(pairing);
    settle();
    for (int round = 0; round < fusions && groups.count() > 1; round++) {
      groups.fuse(round < PAIR_ROUNDS);
      settle();
    }
  }

  /** A last group needs no work: choosing the shorter tour settles it. */
  private void settle() {
    for (int group = 0; group < groups.count() && groups.count() > 1; group++) {
      if (group % 64 == 0 || groups.size(group) > 1024) {
        cancel.check();
      }
      int[] edges = groups.members();
      int k = groups.size(group) / 2;
      int ofA = groups.start(group);
      int ofB = ofA + k;
      long gain = 0;
      for (int i = ofA; i < ofB + k; i++) {
        gain += saving[edges[i]];
      }
      if (gain >= 0 && reconnection.attempt(tourA, edges, ofA, ofB, k)) {
        savedByA += gain;
        groups.close(group);
      } else if (gain <= 0 && reconnection.attempt(tourB, edges, ofB, ofA, k)) {
        savedByB -= gain;
        groups.close(group);
      }
    }
    groups.collect();
  }
}
