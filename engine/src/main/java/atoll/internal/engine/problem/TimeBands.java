package atoll.internal.engine.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Travel times that change with the time of day. With windows there may be one band, for times that
 * do not change.
 *
 * @param depart when the tour leaves, unless the window of its start opens later
 * @param service the time spent at each place; that of a set start is ignored
 * @param starts when each band begins, rising; the first also covers earlier times and the last
 *     never ends
 * @param times for each band, the time of every leg at that band's pace, laid out as in {@link
 *     Matrix}
 */
public record TimeBands(
    double depart, double[] service, double[] starts, double[][] times, @Nullable Windows windows)
    implements Costs {
  /**
   * A smaller share of a leg is rounding error, and must not strand it in a band that forbids it.
   */
  private static final double ROUNDING = 1e-12;

  public TimeBands(double depart, double[] service, double[] starts, double[][] times) {
    this(depart, service, starts, times, null);
  }

  /** Times that never change. */
  public static TimeBands constant(
      double depart, double[] service, double[] times, Windows windows) {
    return new TimeBands(depart, service, new double[] {0}, new double[][] {times}, windows);
  }

  public TimeBands withWindows(Windows others) {
    return new TimeBands(depart, service, starts, times, others);
  }

  public Objective objective() {
    return windows == null ? Objective.TIME : windows.objective();
  }

  public TimeBands withObjective(Objective other) {
    return other == objective() ? this : withWindows(windowsOrOpen().withObjective(other));
  }

  public Windows windowsOrOpen() {
    return windows == null ? Windows.open(size(), Objective.TIME) : windows;
  }

  /** When a route leaves a place that is set as its start, or {@link Route#ANY}. */
  public double leaving(int origin) {
    return windows == null || origin == Route.ANY
        ? depart
        : Math.max(depart, windows.earliest()[origin]);
  }

  @Override
  public int size() {
    return service.length;
  }

  /**
   * It holds for a round trip from place 0 with no windows; {@link Itinerary} measures any other.
   */
  @Override
  public double advance(double sofar, int from, int to) {
    if (windows != null && from != to) {
      return sofar
          + (windows.legCosts().length > 0 ? windows.legCosts() : times[bandAt(depart)])
              [from * size() + to];
    }
    return from == to
        ? sofar
        : arrival(depart + sofar + (from == 0 ? 0 : service[from]), from, to) - depart;
  }

  /** The band in force at a time. */
  public int bandAt(double time) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /**
   * When a leg begun at {@code time} ends. Across a band's end, the rest goes at the next band's
   * pace. A leg stands still during a band that forbids it, and never ends if no later band allows
   * it.
   */
  public double arrival(double time, int from, int to) {
    return arrival(time, bandAt(time), from, to);
  }

  /** The same, for a caller that knows the band in force. */
  public double arrival(double time, int firstBand, int from, int to) {
    int leg = from * size() + to;
    int band = firstBand;
    double now = time;
    double left = 1;
    for (; band + 1 < starts.length && now + left * times[band][leg] > starts[band + 1]; band++) {
      left -= (starts[band + 1] - now) / times[band][leg];
      now = starts[band + 1];
      if (left < ROUNDING) {
        return now;
      }
    }
    return now + left * times[band][leg];
  }

  /** Each leg's time at its fastest band's pace, in a new table. No leg takes less. */
  public double[] fastest() {
    double[] legs = times[0].clone();
    for (double[] band : times) {
      Arrays.setAll(legs, leg -> Math.min(legs[leg], band[leg]));
    }
    return legs;
  }
}
