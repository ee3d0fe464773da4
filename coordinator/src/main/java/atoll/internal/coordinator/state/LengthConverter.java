package atoll.internal.coordinator.state;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.check.Validation;

/**
 * Turns search units into the input's. Measuring a tour against the input takes time linear in its
 * size, which the coordinator cannot spend on every report of a large problem.
 */
public final class LengthConverter {
  /** The most places that are measured without a thought. */
  private static final int FEW = 10_000;

  /** Bounds, in search units for each leg, what scaling and summing in doubles can add or lose. */
  private static final int ERROR_PER_LEG = 16;

  private static final long EXACT_IN_A_DOUBLE = 1L << 53;

  private final Reduction reduction;
  private final boolean points;
  private final boolean sameUnits;
  private final long error;

  public LengthConverter(Reduction reduction) {
    this.reduction = reduction;
    Costs costs = reduction.problem().costs();
    boolean shrunk = Double.isFinite(reduction.keptUpTo());
    // Moving outliers in changes only the few legs to them, which cannot pay for many measurements.
    points = costs instanceof Points && !(shrunk && costs.size() <= FEW);
    sameUnits =
        costs instanceof Points given
            && given.metric().rounded()
            && !shrunk
            && reduction.instance().scale() == 1;
    error = (long) ERROR_PER_LEG * reduction.instance().size();
  }

  public int[] places(Tour tour) {
    return reduction.toPlaces(tour.cities());
  }

  /** The tour for an order of places, which is checked. */
  public Tour tour(int[] places) {
    Validation.checkOrder(reduction.problem(), places);
    return Tour.of(reduction.instance(), reduction.toCities(places));
  }

  /** The tour's length in the input's units. */
  double of(DeferredTour tour) {
    return sameUnits && tour.length() < EXACT_IN_A_DOUBLE
        ? (double) tour.length()
        : reduction.problem().length(places(tour.tour()));
  }

  /** A difference of lengths in the input's units, up to rounding. */
  double difference(long searchUnits) {
    return searchUnits / reduction.instance().scale();
  }

  long searchUnits(double difference) {
    return Math.round(difference * reduction.instance().scale());
  }

  /** Whether one tour is shorter than another by more than rounding can undo. */
  boolean surelyShorter(long searchLength, long other) {
    return points && searchLength + 2 * error < other;
  }

  /** False if a tour is surely longer than a length in the input's units. */
  boolean mayReach(long searchLength, double length) {
    return !points || difference(searchLength - error) <= length;
  }

  /** The time between two measurements that keeps them to a few percent of a core. */
  long pauseNanos() {
    int places = reduction.problem().size();
    return sameUnits || places <= FEW ? 0 : 1000L * places;
  }
}
