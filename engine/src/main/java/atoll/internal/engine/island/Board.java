package atoll.internal.engine.island;

import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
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
    void improved(Tour tour, int island, boolean crossed);
  }

  private final Instance instance;
  private final Observer observer;
  private final Supplier<OptionalDouble> secondsLeft;
  private final Archive archive = new Archive();
  private @Nullable Tour best;

  public Board(Instance instance, Observer observer, Supplier<OptionalDouble> secondsLeft) {
    this.instance = instance;
    this.observer = observer;
    this.secondsLeft = secondsLeft;
  }

  /** SOL_0, or null before the first tour. */
  public @Nullable Tour best() {
    return best;
  }

  public Archive archive() {
    return archive;
  }

  /**
   * The time left of an async run's limit. Always empty in lockstep, where no clock steers the
   * search.
   */
  public OptionalDouble secondsLeft() {
    return secondsLeft.get();
  }

  /**
   * Makes a tour SOL_0 if it is shorter, and says whether it was.
   *
   * @throws IllegalArgumentException if it is not a tour of the stated length; SOL_0 then stays
   */
  public boolean offer(Tour tour, int island, boolean crossed) {
    if (!tour.beats(best)) {
      return false;
    }
    instance.verify(tour.cities(), tour.length());
    best = tour;
    observer.improved(tour, island, crossed);
    return true;
  }

  /** Offers a report's best tour, then hands the report to the strategy. */
  public void receive(int island, Report report, Strategy strategy) {
    if (report.best() != null) {
      offer(report.best(), island, report.crossed());
    }
    strategy.absorb(island, report, this);
  }

  public void save(StateWriter out) {
    Tour.saveOptional(best, out);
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
