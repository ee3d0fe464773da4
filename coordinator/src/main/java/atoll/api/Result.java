package atoll.api;

import java.time.Duration;
import java.util.List;

/** How a search ended. */
public final class Result {
  /** Why a search ended. Later versions may add reasons. */
  public enum Stop {
    /** The time limit passed. */
    TIME,
    /** Every island did its epochs. */
    EPOCHS,
    /** The tour is at or under the target length. */
    TARGET,
    /** The stall time passed with no shorter tour. */
    STALL,
    /** There was no stop rule, and the algorithm ended by itself. */
    CONVERGED,
    /** The tour is proven optimal. */
    OPTIMAL,
    /** The search was cancelled, or its caller interrupted. */
    CANCELLED
  }

  private final Tour tour;
  private final Stop stop;
  private final long seed;
  private final int islands;
  private final Duration elapsed;
  private final List<String> warnings;
  private final boolean searched;

  Result(
      Tour tour,
      Stop stop,
      long seed,
      int islands,
      Duration elapsed,
      List<String> warnings,
      boolean searched) {
    this.searched = searched;
    this.tour = tour;
    this.stop = stop;
    this.seed = seed;
    this.islands = islands;
    this.elapsed = elapsed;
    this.warnings = List.copyOf(warnings);
  }

  /** The best tour. It never takes a forbidden leg. */
  public Tour tour() {
    return tour;
  }

  /** Why the search ended. */
  public Stop stop() {
    return stop;
  }

  /**
   * False if the search ended before any island had a tour, so that this one is the initial tour or
   * a quick construction.
   */
  public boolean searched() {
    return searched;
  }

  /** The seed, whether given or drawn. */
  public long seed() {
    return seed;
  }

  /** The number of islands, whether given or chosen. */
  public int islands() {
    return islands;
  }

  /** The time from the start of the search to its end. */
  public Duration elapsed() {
    return elapsed;
  }

  /** What the caller should know about the input or the search. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return tour + " (" + stop + ", seed " + seed + ")";
  }
}
