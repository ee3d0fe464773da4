package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.engine.tour.Tour;

/** A tour that was the best when found. Whichever thread first asks for its length measures it. */
public final class FoundTour {
  private final LengthConverter lengths;
  private final DeferredTour tour;
  private final double seconds;
  private final int island;
  private final boolean crossed;
  private volatile double length = Double.NaN;

  public FoundTour(
      LengthConverter lengths, DeferredTour tour, double seconds, int island, boolean crossed) {
    this.lengths = lengths;
    this.tour = tour;
    this.seconds = seconds;
    this.island = island;
    this.crossed = crossed;
  }

  public Tour tour() {
    return tour.tour();
  }

  /** In search units. */
  long searchLength() {
    return tour.length();
  }

  /** In the input's units. */
  public double length() {
    double known = length;
    if (Double.isNaN(known)) {
      known = lengths.of(tour);
      length = known;
    }
    return known;
  }

  /** The order of places. */
  public int[] places() {
    return lengths.places(tour());
  }

  public Improvement improvement() {
    return new Improvement(seconds, length(), island, crossed, this::places);
  }

  /** The length in the input's units of another tour, up to rounding, without measuring it. */
  double estimate(long searchLength) {
    return length() + lengths.difference(searchLength - tour.length());
  }

  /** The inverse of {@link #estimate}. */
  long toSearchUnits(double estimate) {
    return tour.length() + lengths.searchUnits(estimate - length());
  }
}
