package atoll.internal.engine.localsearch;

/**
 * A k-opt move being put together. Removed edge i is (t[2i], t[2i + 1]); an <em>end</em> is an
 * index into t. The added edges pair the ends: in a sequential move, end 2i + 1 with 2i + 2 and the
 * last with end 0.
 */
final class Exchange {
  static final int MOST_EDGES = 6;

  /** The cities t1, t2, … of the literature, from index 0. */
  final int[] t = new int[2 * MOST_EDGES];

  /** For each removed edge, the end that comes first along the tour, and its rank there. */
  private final int[] firstEnd = new int[MOST_EDGES];

  private final int[] ranks = new int[MOST_EDGES];

  private final int[] sorted = new int[MOST_EDGES];

  /** For each end, the end at the other side of the piece of tour that it bounds. */
  private final int[] across = new int[2 * MOST_EDGES];

  private final int[] mate = new int[2 * MOST_EDGES];

  /** The pieces in their new order, from 1: the cities at which each is entered and left. */
  private final int[] entry = new int[MOST_EDGES + 2];

  private final int[] exit = new int[MOST_EDGES + 2];
  private final int[] pieceAt = new int[2 * MOST_EDGES];
  private final int[] pieces = new int[MOST_EDGES + 1];

  /**
   * Sets removed edge i, given whether {@code to} follows {@code from} and the rank of the earlier
   * one.
   */
  void remove(int i, int from, int to, boolean forward, int rank) {
    t[2 * i] = from;
    t[2 * i + 1] = to;
    firstEnd[i] = forward ? 2 * i : 2 * i + 1;
    ranks[i] = rank;
  }

  /** Whether one of the first k removed edges is the one whose earlier city has this rank. */
  boolean removes(int k, int rank) {
    for (int i = 0; i < k; i++) {
      if (ranks[i] == rank) {
        return true;
      }
    }
    return false;
  }

  void copyFrom(Exchange other, int k) {
    for (int i = 0; i < k; i++) {
      t[2 * i] = other.t[2 * i];
      t[2 * i + 1] = other.t[2 * i + 1];
      firstEnd[i] = other.firstEnd[i];
      ranks[i] = other.ranks[i];
    }
  }

  /** Whether the sequential move on the first k edges gives one tour. */
  boolean closes(int k) {
    if (k == 2) {
      return ((firstEnd[0] ^ firstEnd[1]) & 1) == 1;
    }
    cut(k);
    int last = 2 * k - 1;
    int visited = 1;
    for (int end = across[0]; end != last; end = across[end + ((end & 1) << 1) - 1]) {
      visited++;
    }
    return visited == k;
  }

  /** Makes the sequential move on the first k edges, which must close. */
  void makeSequential(int k, FlipJournal journal) {
    cut(k);
    for (int end = 1; end < 2 * k; end += 2) {
      join(end, (end + 1) % (2 * k));
    }
    make(k, journal);
  }

  /** Makes the double bridge on the first four edges. No piece changes direction. */
  void makeDoubleBridge(FlipJournal journal) {
    cut(4);
    for (int i = 0; i < 4; i++) {
      join(firstEnd[sorted[i]], firstEnd[sorted[(i + 2) % 4]] ^ 1);
    }
    make(4, journal);
  }

  /** The city that the last move made joined to this end. */
  int joinedTo(int end) {
    return t[mate[end]];
  }

  private void join(int end, int other) {
    mate[end] = other;
    mate[other] = end;
  }

  /** Sorts the removed edges along the tour, which says how the pieces between them run. */
  private void cut(int k) {
    for (int i = 0; i < k; i++) {
      int earlier = 0;
      for (int j = 0; j < k; j++) {
        earlier += ranks[j] < ranks[i] ? 1 : 0;
      }
      sorted[earlier] = i;
    }
    int begin = firstEnd[sorted[k - 1]] ^ 1;
    for (int i = 0; i < k; i++) {
      int finish = firstEnd[sorted[i]];
      across[begin] = finish;
      across[finish] = begin;
      begin = finish ^ 1;
    }
  }

  /**
   * Writes the present order of the pieces as a signed permutation of their new order, and sorts it
   * by reversals, each of them one flip. Piece 1 stays put, and stands again at the far end as
   * piece k + 1.
   */
  private void make(int k, FlipJournal journal) {
    int end = firstEnd[sorted[k - 1]] ^ 1;
    for (int piece = 1; piece <= k + 1; piece++) {
      entry[piece] = t[end];
      exit[piece] = t[across[end]];
      pieceAt[end] = piece;
      pieceAt[across[end]] = -piece;
      end = mate[across[end]];
    }
    pieces[0] = 1;
    for (int i = 1; i <= k; i++) {
      pieces[i] = pieceAt[firstEnd[sorted[i - 1]] ^ 1];
    }
    boolean unsorted = true;
    while (unsorted) {
      unsorted = joinPair(k, journal) || turnStrip(k, journal);
    }
  }

  /** Makes a reversal that brings two consecutive pieces together, if there is one. */
  private boolean joinPair(int k, FlipJournal journal) {
    for (int i = 0; i < k; i++) {
      for (int j = i + 1; j <= k; j++) {
        int sum = pieces[i] + pieces[j];
        if (sum == -1) {
          reverse(i + 1, j, journal);
          return true;
        }
        if (sum == 1) {
          reverse(i, j - 1, journal);
          return true;
        }
      }
    }
    return false;
  }

  /** With every piece facing forward, turns the first misplaced run of pieces, if there is one. */
  private boolean turnStrip(int k, FlipJournal journal) {
    for (int i = 1; i < k; i++) {
      if (pieces[i] != i + 1) {
        int j = i;
        while (pieces[j + 1] == pieces[j] + 1) {
          j++;
        }
        reverse(i, j, journal);
        return true;
      }
    }
    return false;
  }

  private void reverse(int from, int to, FlipJournal journal) {
    journal.flip(
        head(-pieces[from - 1]), head(pieces[from]), head(-pieces[to]), head(pieces[to + 1]));
    for (int i = from, j = to; i <= j; i++, j--) {
      int held = pieces[i];
      pieces[i] = -pieces[j];
      pieces[j] = -held;
    }
  }

  private int head(int signedPiece) {
    return signedPiece > 0 ? entry[signedPiece] : exit[-signedPiece];
  }
}
