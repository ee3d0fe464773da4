package atoll.internal.engine.problem;

import java.util.EnumSet;
import java.util.Set;

/**
 * A time-dependent instance. Its cities are the problem's places, and a tour is directed and begins
 * with city 0. A leg that would never end takes longer than any tour without one, so every tour has
 * a finite length.
 */
public final class Timetable extends Instance {
  /**
   * The longest conceivable tour without a forbidden leg is about 2 to this power, in search units.
   */
  private static final int PRECISION = 42;

  /** No tour at all is longer than 2 to this power. */
  private static final int RANGE = 54;

  private final TimeBands bands;
  private final Set<Trait> traits = EnumSet.of(Trait.TIME_DEPENDENT);
  private final double penalty;
  private final double scale;

  Timetable(TimeBands bands) {
    this.bands = bands;
    int size = bands.size();
    double[][] times = bands.times();
    double longestTour = 0;
    double lastOpening = bands.depart();
    for (int from = 0; from < size; from++) {
      double longestLeg = 0;
      for (int band = 0; band < times.length; band++) {
        for (int to = 0; to < size; to++) {
          double time = to == from ? 0 : times[band][from * size + to];
          if (time != Matrix.FORBIDDEN) {
            longestLeg = Math.max(longestLeg, time);
          } else if (band + 1 == times.length) {
            traits.add(Trait.FORBIDDEN_LEGS);
          } else if (times[band + 1][from * size + to] != Matrix.FORBIDDEN) {
            lastOpening = Math.max(lastOpening, bands.starts()[band + 1]);
          }
        }
      }
      longestTour += longestLeg + bands.service()[from];
    }
    longestTour += lastOpening - bands.depart();
    penalty = longestTour == 0 ? 1 : 2 * longestTour;
    int bits = Math.min(PRECISION, RANGE - 1 - Math.getExponent(size + 1.0));
    scale = Math.scalb(1.0, Math.min(1000, bits - Math.getExponent(penalty)));
  }

  public TimeBands bands() {
    return bands;
  }

  /** The time charged for a leg that would never end. */
  public double penalty() {
    return penalty;
  }

  /** When a leg begun at {@code time}, which lies in {@code band}, ends. Always finite. */
  public double arrival(double time, int band, int from, int to) {
    return Math.min(bands.arrival(time, band, from, to), time + penalty);
  }

  @Override
  public int size() {
    return bands.size();
  }

  @Override
  public Set<Trait> traits() {
    return Set.copyOf(traits);
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public long length(int[] order) {
    double time = bands.depart();
    for (int i = 0; i < order.length && order.length > 1; i++) {
      time += order[i] == 0 ? 0 : bands.service()[order[i]];
      time = arrival(time, bands.bandAt(time), order[i], order[i + 1 == order.length ? 0 : i + 1]);
    }
    return Math.round((time - bands.depart()) * scale);
  }

  @Override
  boolean allows(int[] order) {
    return order[0] == 0;
  }
}
