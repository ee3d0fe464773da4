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
 * one and goes on from its closing edge; a chain that never pays is undone. Where no chain pays, a
 * {@link Relocation} is tried. Cities wait in a queue, which stands for the don't-look bits: a city
 * enters it when one of its edges changes.
 */
public final class LinKernighan {
  /** The work of a flip, in edges tried. */
  private static final int FLIP_WORK = 6;

  private final Graph graph;
  private final MutableTour tour;
  private final FlipJournal journal;
  private final Step step;
  private final Relocation relocation;

  private final int[] queue;
  private final boolean[] queued;

  /** The cities tried since the tour was loaded, which a sweep passes over. */
  private final boolean[] examined;

  private int depth;
  private int queueHead;
  private int queueSize;

  private long length;
  private TrustedEdges trusted = TrustedEdges.NONE;

  public LinKernighan(Graph graph, Moves moves, Tour from) {
    this.graph = graph;
    depth = moves.depth();
    tour = MutableTour.of(from.cities());
    journal = new FlipJournal(tour);
    length = from.length();
    queue = new int[graph.size()];
    queued = new boolean[graph.size()];
    examined = new boolean[graph.size()];
    step = Step.of(graph, moves, tour, journal);
    relocation = new Relocation(graph, moves.neighbours(), tour, journal);
  }

  /** Starts again from a tour, with no city waiting. What follows depends on that tour alone. */
  public void load(Tour from) {
    tour.load(from.cities());
    length = from.length();
    journal.forget();
    Arrays.fill(examined, false);
    while (queueSize > 0) {
      poll();
    }
  }

  /** The most steps of a chain from now on, up to those of its moves. */
  public void setDepth(int steps) {
    depth = steps;
  }

  public void trust(TrustedEdges edges) {
    trusted = edges;
  }

  public Tour tour() {
    return new Tour(tour.toOrder(), length);
  }

  public long length() {
    return length;
  }

  /** The work done so far, in edges tried. */
  public long work() {
    return step.tried + relocation.work() + FLIP_WORK * journal.made();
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
      if (!improve(t1, Math.min(before, after)) && !improve(t1, Math.max(before, after))) {
        int mark = journal.mark();
        keep(relocation.move(t1), mark);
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

  private boolean improve(int t1, int t2) {
    if (graph.isFixed(t1, t2) || trusted.has(t1, t2)) {
      return false;
    }
    int mark = journal.mark();
    return keep(step.chain(t1, t2, depth), mark);
  }

  /** Keeps the flips since a mark if they saved anything, and says whether they did. */
  private boolean keep(long saved, int mark) {
    if (saved == 0) {
      journal.undoTo(mark);
      return false;
    }
    length -= saved;
    for (int entry = mark; entry < journal.mark(); entry++) {
      wake(journal.cityAt(entry));
    }
    return true;
  }
}
