package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;

/**
 * A tour with its arrival times, changed in place. Leaving later never means arriving sooner, so a
 * move is judged at the first position after it: the rest of the tour need not be run.
 */
final class Schedule extends TimedOrder {
  /** A gain below this share of the tour's time may be rounding error. */
  private static final double NOISE = 1e-11;

  private final Stretches stretches;
  private final double[] arrivals;

  /** The order at the last {@link #keep}; it differs only strictly between the two positions. */
  private final int[] kept;

  private int changedAfter;
  private int changedBefore;

  Schedule(Timetable timetable) {
    super(timetable);
    stretches = new Stretches(clock, order, timetable.bands().starts().length);
    arrivals = new double[size + 1];
    kept = new int[size + 1];
    arrivals[0] = timetable.bands().depart();
  }

  @Override
  void load(int[] cities) {
    adopt(cities, 0, size);
    keep();
  }

  double arrival(int at) {
    return arrivals[at];
  }

  /** The time of the leg that leaves a position. */
  double leg(int at) {
    return arrivals[at + 1] - arrivals[at] - clock.service(order[at]);
  }

  double duration() {
    return arrivals[size] - arrivals[0];
  }

  /** Whether the move reaches the position after it sooner. */
  boolean gains(Splice move) {
    double deadline = arrivals[move.after()] - NOISE * duration();
    int city = rewind(move.before());
    for (int stretch = 0; stretch < move.count() && clock.now() < deadline; stretch++) {
      clock.travel(city, order[move.first(stretch)]);
      stretches.run(move.first(stretch), move.last(stretch), deadline);
      city = order[move.last(stretch)];
    }
    clock.travel(city, order[move.after()]);
    return clock.now() < deadline && confirmed(move, deadline);
  }

  /** Makes the present tour the one that {@link #undo} returns to. */
  void keep() {
    if (changedAfter < changedBefore) {
      System.arraycopy(order, changedAfter, kept, changedAfter, changedBefore - changedAfter);
    }
    changedAfter = size;
    changedBefore = 0;
  }

  void undo() {
    if (changedAfter < changedBefore) {
      adopt(kept, changedAfter, changedBefore);
      keep();
    }
  }

  /**
   * Runs a move leg by leg, since rounding in the running sums could make a descent go in circles.
   */
  private boolean confirmed(Splice move, double deadline) {
    move.arrange(order, scratch);
    int city = rewind(move.before());
    for (int at = move.before() + 1; at <= move.after(); at++) {
      clock.travel(city, scratch[at]);
      city = scratch[at];
    }
    return clock.now() < deadline;
  }

  @Override
  void adopt(int[] cities, int before, int after) {
    for (int at = before + 1; at < after; at++) {
      order[at] = cities[at];
      position[cities[at]] = at;
    }
    stretches.changed(before, after);
    changedAfter = Math.min(changedAfter, before);
    changedBefore = Math.max(changedBefore, after);
    rewind(before);
    for (int at = before + 1; at <= size; at++) {
      clock.travel(order[at - 1], order[at]);
      arrivals[at] = clock.now();
      bands[at] = clock.band();
    }
  }

  /** Sets the clock to the arrival at a position, and gives the city there. */
  private int rewind(int at) {
    clock.set(arrivals[at], bands[at]);
    return order[at];
  }
}
