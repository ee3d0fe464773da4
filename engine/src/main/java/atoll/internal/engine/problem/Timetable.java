package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * An instance with time-dependent costs or windows. Its cities are those of a {@link DayRoute}, and
 * a tour is directed and begins with city 0. A leg that would never end takes longer than any tour
 * without one, so every tour has a finite length. So does a late one, which is longer than any that
 * is on time.
 */
public final class Timetable extends Instance {
  /**
   * The longest conceivable tour without a forbidden leg is about 2 to this power, in search units.
   */
  private static final int PRECISION = 42;

  /** No tour at all is longer than 2 to this power. */
  private static final int RANGE = 54;

  /** A tour of this many times the typical legs is no ordinary one. */
  private static final double ORDINARY = 1024;

  private final TimeBands bands;
  private final Set<Trait> traits = EnumSet.of(Trait.TIME_DEPENDENT);
  private final double penalty;
  private final double ceiling;
  private final double scale;
  private final double keptUpTo;
  private final double longLeg;
  final DayRoute route;
  private final double lastService;

  Timetable(TimeBands given, Route shape, Precision precision) {
    route = new DayRoute(shape, given.size());
    bands = route.among(given);
    lastService = route.lastService(given);
    Windows windows = bands.windows();
    if (route.open) {
      traits.add(Trait.OPEN_PATH);
    }
    int size = bands.size();
    double[][] times = bands.times();
    double longestTour = 0;
    double lastOpening =
        windows == null
            ? bands.depart()
            : Arrays.stream(windows.earliest()).reduce(bands.depart(), Math::max);
    for (int from = 0; from < size; from++) {
      double longestLeg = 0;
      for (int band = 0; band < times.length; band++) {
        for (int to = 0; to < size; to++) {
          double time = to == from ? 0 : times[band][from * size + to];
          if (time != Matrix.FORBIDDEN) {
            longestLeg = time > longestLeg ? time : longestLeg;
          } else if (band + 1 == times.length) {
            traits.add(Trait.FORBIDDEN_LEGS);
          } else if (times[band + 1][from * size + to] != Matrix.FORBIDDEN) {
            lastOpening = Math.max(lastOpening, bands.starts()[band + 1]);
          }
        }
      }
      longestTour += longestLeg + bands.service()[from];
    }
    longestTour += lastOpening - bands.depart() + lastService;
    penalty = longestTour == 0 ? 1 : 2 * longestTour;
    double dearestLeg = 0;
    if (windows != null) {
      traits.add(Trait.TIME_WINDOWS);
      for (double cost : windows.legCosts()) {
        dearestLeg = cost > dearestLeg && cost != Matrix.FORBIDDEN ? cost : dearestLeg;
      }
    }
    ceiling = Math.max(penalty, 2 * size * dearestLeg);
    int bits = Math.min(PRECISION, RANGE - 1 - Math.getExponent(size + 1.0));
    double even = precision.powerOfTwo(bits - Math.getExponent(ceiling));
    double[] measured =
        windows != null && windows.objective() == Objective.COST && dearestLeg > 0
            ? windows.legCosts()
            : times[0];
    double typical = new Matrix(size, measured).typicalLeg(1);
    double ordinaryTour = ORDINARY * size * typical;
    double fitted = precision.powerOfTwo(PRECISION - Math.getExponent(ordinaryTour));
    boolean coarse = precision.refuses(even, typical) && fitted > even;
    scale = coarse ? fitted : even;
    keptUpTo = coarse ? ordinaryTour : Double.POSITIVE_INFINITY;
    double ordinaryTime = ORDINARY * size * new Matrix(size, times[0]).typicalLeg(2);
    longLeg = ordinaryTime > 0 ? Math.min(penalty, ordinaryTime) : penalty;
  }

  public TimeBands bands() {
    return bands;
  }

  /** The time charged for a leg that would never end. */
  public double penalty() {
    return penalty;
  }

  /** A leg that takes this long is forbidden or huge, and no guide to the others. */
  public double longLeg() {
    return longLeg;
  }

  double keptUpTo() {
    return keptUpTo;
  }

  /** The cost charged for a leg that would never end, and more than any tour without one has. */
  public double ceiling() {
    return ceiling;
  }

  /** The time spent at the end of a path, once it is reached. */
  public double lastService() {
    return lastService;
  }

  /** What a leg costs that took so long. */
  public double cost(int from, int to, double taken) {
    Windows windows = bands.windows();
    if (taken > 0.75 * penalty) {
      return ceiling;
    }
    return windows == null || windows.legCosts().length == 0
        ? taken
        : Math.min(ceiling, windows.legCosts()[from * size() + to]);
  }

  /**
   * A tour's length in search units.
   *
   * @param overrun how far the clock must be turned back, at all the late stops together
   */
  public double length(double cost, double end, double overrun) {
    double objective =
        bands.objective() == Objective.COST ? cost : end + lastService - bands.depart();
    if (overrun <= 0) {
      return units(objective);
    }
    return Double.isFinite(keptUpTo)
        ? units(ceiling) + units(overrun)
        : scale * Math.min(ceiling + overrun, (size() + 1) * ceiling);
  }

  /** Search units. Beyond any ordinary tour they grow as the logarithm, which keeps the order. */
  public double units(double length) {
    return scale
        * (length <= keptUpTo
            ? length
            : keptUpTo * (1 + StrictMath.log(length) - StrictMath.log(keptUpTo)));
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
    Windows windows = bands.windows();
    double time = bands.depart();
    double cost = 0;
    double overrun = 0;
    for (int i = 0; i < order.length && (order.length > 1 || route.open); i++) {
      int to = order[i + 1 == order.length ? 0 : i + 1];
      double left = time + bands.service()[order[i]];
      time = arrival(left, bands.bandAt(left), order[i], to);
      cost += cost(order[i], to, time - left);
      if (windows != null) {
        time = Math.max(time, windows.earliest()[to]);
        double late = Windows.lateness(time, windows.latest()[to]);
        overrun += late;
        time -= late;
      }
    }
    return Math.round(length(cost, time, overrun));
  }

  @Override
  boolean allows(int[] order) {
    return order[0] == 0;
  }
}
