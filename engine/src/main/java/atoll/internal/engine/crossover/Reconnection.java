package atoll.internal.engine.crossover;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.MutableTour;
import java.util.Arrays;

/**
 * Swaps k edges of a tour for k others with the same ends, if the result is one tour. The test
 * takes O(k log k) whatever the tour's size, and the change at most 2k flips.
 *
 * <p>Removed edge i, in tour order, has the <em>ends</em> 2i and 2i + 1. So a piece of the tour
 * runs from each odd end to the even end after it.
 */
final class Reconnection {
  private static final int NONE = -1;

  private final ParentDifference difference;
  private final Cancellation cancel;
  private final long[] ranked;
  private final int[] nodeAt;

  /** The end that an added edge joins to each end. */
  private final int[] joined;

  /** Up to two ends at each node that still wait for an added edge; all NONE between calls. */
  private final int[] waiting;

  Reconnection(ParentDifference difference, Cancellation cancel) {
    this.difference = difference;
    this.cancel = cancel;
    ranked = new long[difference.nodes()];
    nodeAt = new int[2 * difference.nodes()];
    joined = new int[nodeAt.length];
    waiting = new int[nodeAt.length];
    Arrays.fill(waiting, NONE);
  }

  /** Removes the k edges listed from one offset and adds the k from another, or returns false. */
  boolean attempt(MutableTour tour, int[] edges, int removed, int added, int k) {
    for (int i = 0; i < k; i++) {
      int from = difference.from(edges[removed + i]);
      int to = difference.to(edges[removed + i]);
      int first = tour.next(from) == to ? from : to;
      ranked[i] = (long) tour.rank(first) << 32 | first;
    }
    Arrays.sort(ranked, 0, k);
    for (int end = 0; end < 2 * k; end++) {
      int node = end % 2 == 0 ? (int) ranked[end / 2] : tour.next(nodeAt[end - 1]);
      nodeAt[end] = node;
      waiting[waiting[2 * node] == NONE ? 2 * node : 2 * node + 1] = end;
    }
    for (int i = 0; i < k; i++) {
      int one = takeEnd(difference.from(edges[added + i]));
      int other = takeEnd(difference.to(edges[added + i]));
      joined[one] = other;
      joined[other] = one;
    }
    int pieces = 1;
    for (int end = across(joined[0], k); end != 0; end = across(joined[end], k)) {
      pieces++;
    }
    if (pieces == k) {
      rearrange(tour, k);
    }
    return pieces == k;
  }

  private int takeEnd(int node) {
    int slot = waiting[2 * node + 1] == NONE ? 2 * node : 2 * node + 1;
    int end = waiting[slot];
    waiting[slot] = NONE;
    return end;
  }

  /** The other end of an end's piece. */
  private static int across(int end, int k) {
    return end == 0 ? 2 * k - 1 : end == 2 * k - 1 ? 0 : end + 2 * (end % 2) - 1;
  }

  /** Grows the new tour from end 0: each piece in turn is flipped into place behind the tip. */
  private void rearrange(MutableTour tour, int k) {
    int tip = nodeAt[0];
    int beyond = nodeAt[1];
    for (int end = joined[0], done = 1; done < k; end = joined[across(end, k)], done++) {
      if (done % 1024 == 0) {
        cancel.check();
      }
      int entry = nodeAt[end];
      int exit = nodeAt[across(end, k)];
      if (beyond != entry) {
        if (entry != exit && comesFirst(tour, tip, beyond, entry, exit)) {
          tour.flip(tip, beyond, exit, onward(tour, tip, beyond, exit));
          beyond = exit;
        }
        tour.flip(tip, beyond, entry, onward(tour, tip, beyond, entry));
      }
      beyond = onward(tour, tip, entry, exit);
      tip = exit;
    }
  }

  /** The node after the given one, going the way from tip to beyond. */
  private static int onward(MutableTour tour, int tip, int beyond, int node) {
    return tour.next(tip) == beyond ? tour.next(node) : tour.previous(node);
  }

  private static boolean comesFirst(MutableTour tour, int tip, int beyond, int one, int other) {
    int origin = tour.rank(tip);
    boolean ahead = Integer.compareUnsigned(tour.rank(one) - origin, tour.rank(other) - origin) < 0;
    return ahead == (tour.next(tip) == beyond);
  }
}
