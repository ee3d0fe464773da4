package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * A tour that changes by random 2-opt moves and never loses a fixed edge. What it does after {@link
 * #load} depends on that tour and the generator alone, so it has no state to save.
 */
public abstract sealed class Walk permits PairWalk, NeighbourWalk {
  /** The share of trials, as {@link #advance} takes it, that means all of them. */
  public static final int ALL = 1024;

  long length;

  /** The length to beat: the shortest met since {@link #watch}, or the one given there. */
  long bar;

  /** Whether a tour of length {@code bar} was met and is not yet copied to {@code kept}. */
  boolean pending;

  @Nullable Tour kept;

  /** Goes on from another tour, watching for nothing. */
  public abstract void load(Tour tour);

  /**
   * Makes trials until one is taken, but at most {@code limit}.
   *
   * @param wide the share of trials, out of {@link #ALL}, that pair any two cities; the rest pair
   *     cities at most √(N − 1) apart along the tour. A walk on neighbour lists ignores it.
   * @return how many were refused; fewer than {@code limit} means that the next one was taken
   */
  public abstract int advance(Acceptance rule, int limit, int wide);

  public abstract Tour current();

  /**
   * A number of trials that takes a few milliseconds at worst, to make between polls for
   * cancellation.
   */
  public abstract int stride();

  /** Copies the tour that {@code pending} stands for. */
  Tour copyPending() {
    return current();
  }

  public final long length() {
    return length;
  }

  /** Makes exactly this many trials. */
  public final void run(Acceptance rule, int trials) {
    for (int left = trials; left > 0; ) {
      left -= advance(rule, left, ALL) + 1;
    }
  }

  /** Starts to look out for tours shorter than this, the current one included. */
  public final void watch(long toBeat) {
    bar = toBeat;
    kept = null;
    pending = false;
    moved(0);
  }

  /** The shortest tour since {@link #watch}, if any beat the length given there. */
  public final @Nullable Tour shortest() {
    keep();
    return kept;
  }

  final void keep() {
    if (pending) {
      kept = copyPending();
      pending = false;
    }
  }

  final void moved(long rise) {
    length += rise;
    if (length < bar) {
      bar = length;
      pending = true;
    }
  }
}
