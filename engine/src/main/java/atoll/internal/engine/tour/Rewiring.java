package atoll.internal.engine.tour;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What exchanging k edges would make of a tour, worked out in O(k log k) whatever the tour's size.
 *
 * <p>The removed edges cut the tour into k <em>pieces</em>. Piece p runs along the tour from its
 * <em>end</em> 2p to its end 2p + 1, and the added edges pair the ends.
 */
public final class Rewiring {
  private static final int OPEN = -1;

  private final PiecewiseTour tour;

  /** The rank of each piece's last city, rising. */
  private final int[] lastRanks;

  private final int[] cityAt;
  private final int[] mate;
  private final int[] cycleOf;
  private int cycles;

  private Rewiring(PiecewiseTour tour, int pieces) {
    this.tour = tour;
    lastRanks = new int[pieces];
    cityAt = new int[2 * pieces];
    mate = new int[2 * pieces];
    cycleOf = new int[pieces];
    Arrays.fill(mate, OPEN);
  }

  /**
   * Takes pairs of cities. Null unless the removed edges are different edges of the tour, and the
   * added ones give each city back as many as it lost.
   */
  public static @Nullable Rewiring of(PiecewiseTour tour, int[] removed, int[] added) {
    if (removed.length == 0 || removed.length != added.length || removed.length % 2 != 0) {
      return null;
    }
    Rewiring change = new Rewiring(tour, removed.length / 2);
    if (!change.cut(removed) || !change.connect(added)) {
      return null;
    }
    change.findCycles();
    return change;
  }

  /** The round trips that the cities would fall into. */
  public int cycles() {
    return cycles;
  }

  /** Which of them, from 0, a city would be on. */
  public int cycleOf(int city) {
    return cycleOf[pieceOf(city)];
  }

  int pieces() {
    return lastRanks.length;
  }

  int cityAt(int end) {
    return cityAt[end];
  }

  /** The end that an added edge joins to this one. */
  int mate(int end) {
    return mate[end];
  }

  private boolean cut(int[] removed) {
    long[] cuts = new long[pieces()];
    for (int i = 0; i < cuts.length; i++) {
      int a = removed[2 * i];
      int b = removed[2 * i + 1];
      if (!tour.joins(a, b)) {
        return false;
      }
      int earlier = tour.next(a) == b ? a : b;
      cuts[i] = (long) tour.rank(earlier) << 32 | earlier;
    }
    Arrays.sort(cuts);
    for (int piece = 0; piece < cuts.length; piece++) {
      if (piece > 0 && cuts[piece] == cuts[piece - 1]) {
        return false;
      }
      lastRanks[piece] = (int) (cuts[piece] >>> 32);
      cityAt[2 * piece + 1] = (int) cuts[piece];
      cityAt[(2 * piece + 2) % cityAt.length] = tour.next((int) cuts[piece]);
    }
    return true;
  }

  private boolean connect(int[] added) {
    for (int i = 0; i < added.length; i += 2) {
      int one = openEnd(added[i]);
      int other = openEnd(added[i + 1]);
      if (one == OPEN || other == OPEN || one == other) {
        return false;
      }
      mate[one] = other;
      mate[other] = one;
    }
    return true;
  }

  /** An end at the city that has no added edge yet. A piece of one city has two. */
  private int openEnd(int city) {
    int piece = pieceOf(city);
    for (int end = 2 * piece; end < 2 * piece + 2; end++) {
      if (cityAt[end] == city && mate[end] == OPEN) {
        return end;
      }
    }
    return OPEN;
  }

  private int pieceOf(int city) {
    int found = Arrays.binarySearch(lastRanks, tour.rank(city));
    int piece = found >= 0 ? found : -found - 1;
    return piece == lastRanks.length ? 0 : piece;
  }

  private void findCycles() {
    Arrays.fill(cycleOf, OPEN);
    for (int piece = 0; piece < cycleOf.length; piece++) {
      if (cycleOf[piece] == OPEN) {
        for (int end = 2 * piece; cycleOf[end / 2] == OPEN; end = mate[end ^ 1]) {
          cycleOf[end / 2] = cycles;
        }
        cycles++;
      }
    }
  }
}
