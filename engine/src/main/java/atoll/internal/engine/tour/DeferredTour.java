package atoll.internal.engine.tour;

import java.util.function.Supplier;

/**
 * A tour whose length is known, and whose cities are listed by the first thread that wants them.
 */
public final class DeferredTour {
  private final long length;
  private Supplier<Tour> source;

  public DeferredTour(long length, Supplier<Tour> source) {
    this.length = length;
    this.source = source;
  }

  public static DeferredTour of(Tour tour) {
    return new DeferredTour(tour.length(), () -> tour);
  }

  /** In search units. */
  public long length() {
    return length;
  }

  public synchronized Tour tour() {
    Tour tour = source.get();
    source = () -> tour;
    return tour;
  }
}
