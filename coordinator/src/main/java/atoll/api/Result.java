package atoll.api;

import atoll.internal.coordinator.run.RunResult;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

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
    /** There was no stop rule, and the algorithm ended by its own rule or budget. */
    CONVERGED,
    /** The tour is proven optimal, to within the {@linkplain Result#tolerance tolerance}. */
    OPTIMAL,
    /** The search was cancelled, or its caller interrupted. */
    CANCELLED,
    /** The tour is proven as close to optimal as was asked. */
    GAP,
    /** The islands did the work that was asked. */
    WORK
  }

  private final Tour tour;
  private final Stop stop;
  private final RunResult run;

  private final List<String> warnings;

  Result(Tour tour, RunResult run, List<String> warnings) {
    this.tour = tour;
    this.run = run;

    this.warnings = List.copyOf(warnings);
    stop = Stop.valueOf(run.stop().name());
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
    return run.searched();
  }

  /** The seed, whether given or drawn. */
  public long seed() {
    return run.settings().seed();
  }

  /** The number of islands, whether given or chosen. */
  public int islands() {
    return run.settings().islands();
  }

  /** What each island did. It is empty when the exact method answered. */
  public List<IslandStatistics> islandStatistics() {
    return run.status().islands().stream().map(IslandStatistics::new).toList();
  }

  /**
   * A length that no tour is under, if a bound or a proof was asked for and there was time for one.
   * A small problem with no stop rule has one too.
   */
  public OptionalDouble lowerBound() {
    Double bound = run.lowerBound();
    return bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }

  /**
   * For a tour that is proven optimal, by how much another may be shorter. That is 0 with whole
   * costs of a usual size.
   */
  public OptionalDouble tolerance() {
    return stop == Stop.OPTIMAL
        ? OptionalDouble.of(Math.max(0, tour.length() - lowerBound().orElse(tour.length())))
        : OptionalDouble.empty();
  }

  /** The time from the start of the search to its end. */
  public Duration elapsed() {
    return Relay.duration(run.status().seconds());
  }

  /** What the caller should know about the input or the search. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return tour + " (" + stop + ", seed " + seed() + ")";
  }
}
