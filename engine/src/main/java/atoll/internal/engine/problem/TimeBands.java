package atoll.internal.engine.problem;

/**
 * Travel times that change with the time of day. Tours start at place 0.
 *
 * @param depart when the tour leaves place 0
 * @param service the time spent at each place; place 0's is ignored
 * @param starts when each band begins, rising; the first also covers earlier times and the last
 *     never ends
 * @param times for each band, the time of every leg at that band's pace, laid out as in {@link
 *     Matrix}
 */
public record TimeBands(double depart, double[] service, double[] starts, double[][] times)
    implements Costs {
  /**
   * A smaller share of a leg is rounding error, and must not strand it in a band that forbids it.
   */
  private static final double ROUNDING = 1e-12;

  @Override
  public int size() {
    return service.length;
  }

  @Override
  public double advance(double sofar, int from, int to) {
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
  double arrival(double time, int firstBand, int from, int to) {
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
}
