package atoll.internal.engine.island;

import atoll.internal.engine.crossover.ChangeSplicer;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the coordinator holds for a run: the global best tour (the papers' SOL_0) and the archive.
 */
public final class Board {
  /** The island credited with a tour that none of them found, such as the user's own. */
  public static final int NO_ISLAND = -1;

  /** Hears of each new SOL_0. */
  @FunctionalInterface
  public interface Observer {
    void improved(DeferredTour tour, int island, boolean crossed);
  }

  private final Instance instance;
  private final Observer observer;
  private final RunClock clock;
  private final Archive archive = new Archive();
  private final Map<Integer, int[]> senders = new HashMap<>();
  private @Nullable DeferredTour best;
  private int finder = NO_ISLAND;

  /** SOL_0 in the form that takes changes; null until that is first wanted. */
  private @Nullable PiecewiseTour editable;

  public Board(Instance instance, Observer observer, RunClock clock) {
    this.instance = instance;
    this.observer = observer;
    this.clock = clock;
  }

  /**
   * SOL_0, or null before the first tour. After a {@linkplain #apply change} this lists all its
   * cities.
   */
  public @Nullable Tour best() {
    return best == null ? null : best.tour();
  }

  /** SOL_0's length, or {@link Long#MAX_VALUE} before the first tour. */
  public long bestLength() {
    return best == null ? Long.MAX_VALUE : best.length();
  }

  /** SOL_0, which must exist, for looking up a part of it. Only the board changes it. */
  public PiecewiseTour layout() {
    if (editable == null) {
      editable = new PiecewiseTour(Objects.requireNonNull(best()).cities());
    }
    return editable;
  }

  /** The island that last shortened SOL_0, since the run began or resumed. */
  public int finder() {
    return finder;
  }

  /** Notes, for the history, who sent each tour of an island's next order. */
  public void noteSenders(int island, int... from) {
    senders.put(island, from);
  }

  public int[] senders(int island) {
    return senders.getOrDefault(island, new int[0]);
  }

  public Archive archive() {
    return archive;
  }

  /**
   * The time left of an async run's limit. Always empty in lockstep, where no clock steers the
   * search.
   */
  public OptionalDouble secondsLeft() {
    return clock.secondsLeft();
  }

  /**
   * The time of an async run, in seconds from some moment. NaN in lockstep, so that no comparison
   * with it holds.
   */
  public double seconds() {
    return clock.seconds().orElse(Double.NaN);
  }

  /**
   * Makes a tour SOL_0 if it is shorter, and says whether it was.
   *
   * @throws IllegalArgumentException if it is not a tour of the stated length; SOL_0 then stays
   */
  public boolean offer(Tour tour, int island, boolean crossed) {
    if (tour.length() >= bestLength()) {
      return false;
    }
    instance.verify(tour.cities(), tour.length());
    editable = null;
    best = DeferredTour.of(tour);
    finder = island;
    observer.improved(best, island, crossed);
    return true;
  }

  /**
   * Makes as much of a change to SOL_0 as still fits and shortens it, and returns the gain. Only
   * the changed edges are checked now; the whole tour is when its cities are listed.
   */
  public long apply(TourChange change, int island, boolean crossed) {
    long gain = change.isEmpty() ? 0 : new ChangeSplicer((Graph) instance, layout()).splice(change);
    if (gain > 0) {
      long length = bestLength() - gain;
      best = checked(instance, layout().version(), length);
      finder = island;
      observer.improved(best, island, crossed);
    }
    return gain;
  }

  private static DeferredTour checked(Instance instance, Supplier<int[]> version, long length) {
    return new DeferredTour(
        length,
        () -> {
          int[] cities = version.get();
          instance.verify(cities, length);
          return new Tour(cities, length);
        });
  }

  /** Offers a report's best tour, then hands the report to the strategy. */
  public void receive(int island, Report report, Strategy strategy) {
    if (report.best() != null) {
      offer(report.best(), island, report.crossed());
    }
    strategy.absorb(island, report, this);
  }

  public void save(StateWriter out) {
    Tour.saveOptional(best(), out);
    Tour.saveAll(archive.tours(), out);
  }

  /** Fills a new board from {@link #save}. */
  public void restore(StateReader in) {
    Tour saved = Tour.readOptional(in);
    if (saved != null) {
      offer(saved, NO_ISLAND, false);
    }
    Tour.readAll(in).forEach(tour -> archive.add(tour, Integer.MAX_VALUE));
  }
}
