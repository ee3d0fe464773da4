package atoll.internal.engine.localsearch;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;

/**
 * Lin-Kernighan local search with k-opt steps.
 *
 * <p>A chain removes (t1, t2) and tries every sequential move of up to {@code basis} edges whose
 * running gain stays positive. If none shortens the tour, it makes the most promising full-sized
 * one and goes on from its closing edge; a chain that never pays is undone. Cities wait in a queue,
 * which stands for the don't-look bits: a city enters it when one of its edges changes.
 */
public final class LinKernighan {
  /** The work of a flip, in edges tried. */
  private static final int FLIP_WORK = 6;

  private final Graph graph;
  private final int[] start;
  private final int[] candidates;
  private final long[] distances;
  private final long[] penalties;
  private final int basis;
  private final int depth;
  private final MutableTour tour;
  private final FlipJournal journal;
  private final Exchange move = new Exchange();
  private final Exchange promising = new Exchange();

  private final int[] queue;
  private final boolean[] queued;

  /** The cities tried since the tour was loaded, which a sweep passes over. */
  private final boolean[] examined;

  private int queueHead;
  private int queueSize;

  /** For each city, the last chain that added an edge at it. */
  private final int[] joinedIn;

  private int chain;

  /** How the most promising move ranks, and what closing it gains (0 or less). */
  private long promisingGain;

  private long promisingClose;

  private long length;
  private long tried;

  public LinKernighan(Graph graph, Moves moves, Tour from) {
    this.graph = graph;
    start = moves.neighbours().start();
    candidates = moves.neighbours().cities();
    distances = moves.neighbours().distances();
    penalties = moves.penalties();
    basis = moves.basis();
    depth = moves.depth();
    tour = MutableTour.of(from.order());
    journal = new FlipJournal(tour);
    length = from.length();
    queue = new int[graph.size()];
    queued = new boolean[graph.size()];
    examined = new boolean[graph.size()];
    joinedIn = new int[graph.size()];
  }

  /** Starts again from a tour, with no city waiting. What follows depends on that tour alone. */
  public void load(Tour from) {
    tour.load(from.order());
    length = from.length();
    journal.forget();
    Arrays.fill(examined, false);
    while (queueSize > 0) {
      poll();
    }
  }

  public Tour tour() {
    return new Tour(tour.toOrder(), length);
  }

  public long length() {
    return length;
  }

  /** The work done so far, in edges tried. */
  public long work() {
    return tried + FLIP_WORK * journal.made();
  }

  void wake(int city) {
    if (!queued[city]) {
      queued[city] = true;
      int at = queueHead + queueSize++;
      queue[at < queue.length ? at : at - queue.length] = city;
    }
  }

  /**
   * Improves the tour around each city from {@code first} on, in turn, until the work reaches
   * {@code workLimit}. Settling one place before the next keeps the search in cache.
   *
   * @return the first city not yet done
   */
  public int sweep(int first, long workLimit, Cancellation cancellation) {
    int city = first;
    for (; city < graph.size() && work() < workLimit && !cancellation.requested(); city++) {
      if (!examined[city]) {
        wake(city);
        settle(cancellation);
        journal.forget();
      }
    }
    return city;
  }

  /** Improves the tour from its edges that are longer than a limit, and from no others. */
  public void mend(long limit, Cancellation cancellation) {
    for (int city = 0; city < graph.size() && !cancellation.requested(); city++) {
      wake(city);
      while (queueSize > 0) {
        int t1 = poll();
        int after = tour.next(t1);
        int before = tour.previous(t1);
        if (!(graph.distance(t1, after) > limit && improve(t1, after))
            && graph.distance(t1, before) > limit) {
          improve(t1, before);
        }
      }
      journal.forget();
    }
  }

  /** Improves the tour until no city waits, and leaves the flips in the journal. */
  void settle(Cancellation cancellation) {
    for (int done = 1; queueSize > 0 && (done % 64 != 0 || !cancellation.requested()); done++) {
      int t1 = poll();
      examined[t1] = true;
      // Both neighbours are read first: an undone chain may leave the tour facing the other way.
      int after = tour.next(t1);
      int before = tour.previous(t1);
      if (!improve(t1, Math.min(before, after))) {
        improve(t1, Math.max(before, after));
      }
    }
  }

  MutableTour structure() {
    return tour;
  }

  FlipJournal journal() {
    return journal;
  }

  void setLength(long value) {
    length = value;
  }

  private int poll() {
    int city = queue[queueHead];
    queueHead = queueHead + 1 == queue.length ? 0 : queueHead + 1;
    queueSize--;
    queued[city] = false;
    return city;
  }

  private boolean improve(int t1, int second) {
    if (graph.isFixed(t1, second)) {
      return false;
    }
    if (++chain == Integer.MAX_VALUE) {
      Arrays.fill(joinedIn, 0);
      chain = 1;
    }
    int mark = journal.mark();
    int t2 = second;
    long gain = graph.distance(t1, t2);
    for (int step = 1; ; step++) {
      boolean forward = tour.next(t1) == t2;
      move.remove(0, t1, t2, forward, tour.rank(forward ? t1 : t2));
      // After the last step nothing is promising enough.
      long none = step == depth ? Long.MAX_VALUE : Long.MIN_VALUE;
      promisingGain = none;

      long saved = extend(1, gain);
      if (saved > 0) {
        length -= saved;
        for (int entry = mark; entry < journal.mark(); entry++) {
          wake(journal.cityAt(entry));
        }
        return true;
      }
      if (promisingGain == none) {
        journal.undoTo(mark);
        return false;
      }
      promising.makeSequential(basis, journal);
      for (int end = 1; end < 2 * basis - 1; end++) {
        joinedIn[promising.t[end]] = chain;
      }
      t2 = promising.t[2 * basis - 1];
      gain = graph.distance(t1, t2) + promisingClose;
    }
  }

  /**
   * With k edges removed and k − 1 added for a running {@code gain}, adds (from, to) and removes
   * (to, beyond). Makes the first move that shortens the tour and returns the saving, or returns 0.
   */
  private long extend(int k, long gain) {
    int t1 = move.t[0];
    int from = move.t[2 * k - 1];
    int after = tour.next(from);
    int before = tour.previous(from);
    boolean steered = penalties.length != 0;
    for (int i = start[from], end = start[from + 1]; i < end; i++) {
      int to = candidates[i];
      long added = gain - distances[i];
      if (steered) {
        if (added + penalties[t1] - penalties[to] <= 0) {
          continue;
        }
      } else if (added <= 0) {
        break;
      }
      if (to == after || to == before) {
        continue;
      }
      for (int side = 0; side < 2; side++) {
        boolean forward = side == 0;
        int beyond = forward ? tour.next(to) : tour.previous(to);
        tried++;
        long removed = added + graph.distance(to, beyond);
        long closed = removed - graph.distance(beyond, t1);
        long promise = steered ? removed + penalties[beyond] : removed;
        // Most tries are at full size and end here, before the dearer tests.
        if (k + 1 == basis && closed <= 0 && promise <= promisingGain) {
          continue;
        }
        int rank = tour.rank(forward ? to : beyond);
        if (move.removes(k, rank) || graph.isFixed(to, beyond)) {
          continue;
        }
        move.remove(k, to, beyond, forward, rank);

        if (closed > 0 && beyond != t1 && move.closes(k + 1)) {
          move.makeSequential(k + 1, journal);
          return closed;
        }
        if (k + 1 < basis) {
          long saved = extend(k + 1, removed);
          if (saved > 0) {
            return saved;
          }
        } else if (promise > promisingGain
            && beyond != t1
            && (joinedIn[to] != chain || joinedIn[beyond] != chain)
            && move.closes(basis)) {

          promisingGain = promise;
          promisingClose = closed;
          promising.copyFrom(move, basis);
        }
      }
    }
    return 0;
  }
}
