package atoll.api;

import java.time.Duration;
import java.util.function.Supplier;

/** News of a tour that is shorter than every earlier one of its search. It may be kept. */
public final class Progress {
  private final double length;
  private final Duration elapsed;
  private final Supplier<Tour> tour;

  Progress(double length, Duration elapsed, Supplier<Tour> tour) {
    this.length = length;
    this.elapsed = elapsed;
    this.tour = tour;
  }

  /** The tour's length in the problem's units. */
  public double length() {
    return length;
  }

  /** The time since the search was started. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Builds the tour, in time linear in its places. */
  public Tour tour() {
    return tour.get();
  }
}
