package atoll.internal.engine.algorithm.timed;

/**
 * What the windows of some consecutive stops come to, so that joining two stretches takes constant
 * time. A late stop turns the clock back to its deadline, and that is counted as overrun (Nagata,
 * Bräysy and Dullaert's time warp, joined as by Vidal, Crainic, Gendreau and Prins).
 *
 * <p>Entered at time t, the stretch is left at {@code clamp(t, opens, closes) + span}, and overruns
 * by {@code overrun + max(0, t − closes)}.
 */
final class WindowStretch {
  /**
   * Its first and last positions in the present tour; it is reversed if the first is the higher.
   */
  int first;

  int last;
  double opens;
  double closes;
  double span;
  double overrun;
  double cost;

  void set(int position, double earliest, double latest, double service) {
    first = position;
    last = position;
    opens = earliest;
    closes = latest;
    span = service;
  }

  /** Becomes one stretch, a leg and another; either may be this one. */
  void join(WindowStretch head, double legTime, double legCost, WindowStretch tail) {
    double reach = head.span + legTime;
    double opening = tail.opens - reach;
    double closing = tail.closes - reach;
    double waiting = positive(opening - head.closes);
    double late = positive(head.opens - closing);
    opens = (opening > head.opens ? opening : head.opens) - waiting;
    closes = (closing < head.closes ? closing : head.closes) + late;
    span = reach + tail.span + waiting - late;
    overrun = head.overrun + tail.overrun + late;
    cost = head.cost + legCost + tail.cost;
    first = head.first;
    last = tail.last;
  }

  void copy(WindowStretch other) {
    set(other.first, other.opens, other.closes, other.span);
    last = other.last;
    overrun = other.overrun;
    cost = other.cost;
  }

  double exit(double entry) {
    return (entry < opens ? opens : entry > closes ? closes : entry) + span;
  }

  double overrun(double entry) {
    return overrun + positive(entry - closes);
  }

  private static double positive(double value) {
    return value > 0 ? value : 0;
  }
}
