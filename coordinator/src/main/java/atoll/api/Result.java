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
    /** The tour is proven optimal. */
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
  private final double lowerBound;
  private final List<String> warnings;

  Result(Tour tour, RunResult run, double lowerBound, List<String> warnings) {
    this.tour = tour;
    this.run = run;
    this.lowerBound = lowerBound;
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
   * A length that no tour is under, if {@link Solver.Builder#bound} asked for one and there was
   * time to prove it.
   */
  public OptionalDouble lowerBound() {
    return Double.isNaN(lowerBound) ? OptionalDouble.empty() : OptionalDouble.of(lowerBound);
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
