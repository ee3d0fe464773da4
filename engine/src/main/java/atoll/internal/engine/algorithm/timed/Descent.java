package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.support.Cancellation;

/**
 * Improves a schedule by 2-opt and every kind of 3-opt move, which include Or-opt and the swap of
 * two neighbouring stretches of any length.
 *
 * <p>Moves are built as in Lin-Kernighan: cut (t1, t2), join t2 to a near city t3, cut (t3, t4),
 * join t4 to a near t5, cut (t5, t6) and close to t1. The gain so far, with each new leg at its
 * quicker direction, must stay positive. That is only a filter: the schedule's clock decides.
 *
 * <p>An <em>end</em> of the leg that leaves position p is the number 2p at its tail and 2p + 1 at
 * its head. So {@code end ^ 1} is the leg's other end, and ends sort in tour order.
 */
final class Descent {
  /**
   * A move also shifts or reverses what lies between its cuts, which may gain about this share of
   * it.
   */
  private static final double SHIFT_GAIN = 0.05;

  /** The most that is allowed for that gain after a kick, in typical legs. */
  private static final double MOST_SHIFT_GAIN = 0.5;

  private final Schedule schedule;
  private final NearCities near;
  private final Splice move = new Splice();
  private final int size;

  private final WakeQueue queue;
  private long trials;
  private double mostShiftGain;

  Descent(Schedule schedule, NearCities near) {
    this.schedule = schedule;
    this.near = near;
    size = schedule.size;
    queue = new WakeQueue(size);
    mostShiftGain = MOST_SHIFT_GAIN * near.typicalLeg();
  }

  /** The moves considered so far. */
  long trials() {
    return trials;
  }

  /**
   * Tries every city, and times even the moves whose only gain is to shift long stretches in time.
   */
  void runThoroughly(Cancellation cancellation) {
    for (int at = 0; at < size; at++) {
      queue.wake(schedule.order[at]);
    }
    mostShiftGain = Double.MAX_VALUE;
    run(cancellation);
    mostShiftGain = MOST_SHIFT_GAIN * near.typicalLeg();
  }

  /** Makes a move, good or bad, and wakes the cities at its cuts. */
  void apply(Splice splice) {
    queue.wakeCuts(splice, at -> schedule.order[at]);
    schedule.apply(splice);
  }

  /** Makes improving moves until no waking city has one. */
  void run(Cancellation cancellation) {
    while (queue.hasNext(cancellation)) {
      int city = queue.next();
      if (findFrom(end(city, 0)) || findFrom(end(city, 1))) {
        apply(move);
      }
    }
  }

  private boolean findFrom(int t2) {
    double cut = schedule.leg(t2 >> 1);
    int list = listOf(t2);
    for (int entry = list; entry < list + near.count() && near.times()[entry] < cut; entry++) {
      for (int side = 0; side < 2; side++) {
        int t3 = end(near.cities()[entry], side);
        if (t3 >> 1 != t2 >> 1 && city(t3) != city(t2 ^ 1)) {
          double gain = cut - near.times()[entry] + schedule.leg(t3 >> 1);
          if (twoOpt(t2, t3, gain) || findThirdCut(t2, t3, gain)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean twoOpt(int t2, int t3, double gain) {
    int i = Math.min(t2, t3) >> 1;
    int j = Math.max(t2, t3) >> 1;
    return ((t2 ^ t3) & 1) == 0
        && j > i + 1
        && promising(gain, t3 ^ 1, t2 ^ 1, i, j)
        && schedule.gains(move.between(i, j + 1).then(j, i + 1));
  }

  private boolean findThirdCut(int t2, int t3, double gain) {
    int list = listOf(t3 ^ 1);
    for (int entry = list; entry < list + near.count() && near.times()[entry] < gain; entry++) {
      for (int side = 0; side < 2; side++) {
        int t5 = end(near.cities()[entry], side);
        if (t5 >> 1 != t2 >> 1
            && t5 >> 1 != t3 >> 1
            && threeOpt(t2, t3, t5, gain - near.times()[entry])) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The cuts i &lt; j &lt; k leave two stretches, A and B. What the tail of i and the head of k are
   * joined to tells whether the result is a tour, and which.
   */
  private boolean threeOpt(int t2, int t3, int t5, double gain) {
    trials++;
    int i = Math.min(t2, Math.min(t3, t5)) >> 1;
    int k = Math.max(t2, Math.max(t3, t5)) >> 1;
    int j = (t2 >> 1) + (t3 >> 1) + (t5 >> 1) - i - k;
    int entry = joined(2 * i, t2, t3, t5);
    int exit = joined(2 * k + 1, t2, t3, t5);
    move.between(i, k + 1);
    if (entry == 2 * j + 1 && exit == 2 * j) {
      move.then(j + 1, k).then(i + 1, j);
    } else if (entry == 2 * j + 1 && exit == 2 * i + 1) {
      move.then(j + 1, k).then(j, i + 1);
    } else if (entry == 2 * k && exit == 2 * j) {
      move.then(k, j + 1).then(i + 1, j);
    } else if (entry == 2 * j && exit == 2 * j + 1) {
      move.then(j, i + 1).then(k, j + 1);
    } else {
      return false;
    }
    return promising(gain + schedule.leg(t5 >> 1), t5 ^ 1, t2 ^ 1, i, k) && schedule.gains(move);
  }

  /** The end that the new legs (t2, t3), (t4, t5) and (t6, t1) join to a given one. */
  private static int joined(int end, int t2, int t3, int t5) {
    if (end >> 1 == t2 >> 1) {
      return end == t2 ? t3 : t5 ^ 1;
    }
    if (end >> 1 == t3 >> 1) {
      return end == t3 ? t2 : t5;
    }
    return end == t5 ? t3 ^ 1 : t2 ^ 1;
  }

  /** Whether a move that spans the cuts i to k is worth timing once its closing leg is paid for. */
  private boolean promising(double gain, int from, int to, int i, int k) {
    int band = schedule.bands[(from + 1) >> 1];
    Clock clock = schedule.clock;
    double closing =
        Math.min(clock.pace(band, city(from), city(to)), clock.pace(band, city(to), city(from)));
    return gain
            - closing
            + Math.min(SHIFT_GAIN * (schedule.arrival(k + 1) - schedule.arrival(i)), mostShiftGain)
        > 0;
  }

  /** A city's end of the leg that leaves it (side 0) or reaches it (side 1). */
  private int end(int city, int side) {
    int end = 2 * schedule.position[city] - side;
    return end < 0 ? 2 * size - 1 : end;
  }

  private int city(int end) {
    return schedule.order[(end + 1) >> 1];
  }

  private int listOf(int end) {
    return near.start(schedule.bands[(end + 1) >> 1], city(end));
  }
}
