package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.support.Cancellation;

/**
 * Improves a tour with windows by moving a few stops, either way round, and by 2-opt. A tour's
 * value is its objective and a price on its overrun.
 *
 * <p>The stretch that a move passes over grows by one stop from one move to the next, so each takes
 * constant time, and a scan ends where the windows rule out the rest. With one band that is exact.
 * With more it is an estimate, and a promising move is then driven leg by leg.
 */
final class WindowDescent {
  private static final int MOST_MOVED = 3;

  /** Where waiting hides a gain in time, less driving is still a step forward. */
  private static final double DRIVING_SHARE = 0.02;

  /**
   * With several bands, a move is driven if its estimate misses by less than this many typical
   * legs.
   */
  private static final double MISJUDGED = 0.15;

  private final WindowSchedule schedule;
  private final int size;
  private final WakeQueue queue;
  private final WindowStretch moved = new WindowStretch();
  private final WindowStretch turned = new WindowStretch();
  private final WindowStretch passed = new WindowStretch();
  private final WindowStretch driven = new WindowStretch();
  private final Splice trial = new Splice();
  private final Splice best = new Splice();
  private final int[] earlier;
  private final double timeWeight;
  private final double typicalLeg;
  private final double leeway;
  private double costWeight = 1;
  private double price;
  private double bestValue;
  private long trials;

  /** Takes a typical leg in the objective's units. */
  WindowDescent(WindowSchedule schedule, Objective objective, double typicalLeg) {
    this.schedule = schedule;
    this.typicalLeg = typicalLeg;
    size = schedule.size;
    queue = new WakeQueue(size);
    earlier = new int[size];
    timeWeight = objective == Objective.COST ? 0 : 1;
    leeway = schedule.constant() ? 0 : MISJUDGED * typicalLeg;
  }

  /** Whether driving has a share in the value, where the objective is the time. */
  void countDriving(boolean counts) {
    if (timeWeight > 0) {
      costWeight = counts ? DRIVING_SHARE : 0;
    }
  }

  long trials() {
    return trials;
  }

  /**
   * The present tour's value at a price for each unit of overrun. Turning the clock back saves no
   * time.
   */
  double value(double atPrice) {
    return costWeight * schedule.costs[size]
        + timeWeight * (schedule.departures[size] - schedule.departures[0])
        + (atPrice + timeWeight) * schedule.overruns[size];
  }

  void wake(int at) {
    queue.wake(schedule.order[at]);
  }

  /** Makes a move, good or bad, and wakes the cities at its cuts. */
  void apply(Splice move) {
    queue.wakeCuts(move, at -> schedule.order[at]);
    schedule.apply(move);
  }

  /** Makes improving moves until no waking city has one. */
  void run(double atPrice, Cancellation cancellation) {
    price = atPrice + timeWeight;
    while (queue.hasNext(cancellation)) {
      int at = schedule.position[queue.next()];
      double before = value(atPrice);
      double goal = before - 1e-9 * (typicalLeg + Math.abs(before));
      bestValue = goal;
      if (at > 0) {
        findShifts(at);
        findReversals(at);
      }
      if (bestValue < goal) {
        System.arraycopy(schedule.order, 0, earlier, 0, size);
        schedule.apply(best);
        if (value(atPrice) < goal) {
          queue.wakeCuts(best, cut -> earlier[cut % size]);
        } else {
          schedule.load(earlier);
        }
      }
    }
  }

  /** Tries the stretches that begin at a position everywhere else. */
  private void findShifts(int first) {
    WindowStretch[] stops = schedule.stops;
    moved.copy(stops[first]);
    turned.copy(stops[first]);
    for (int last = first; last < Math.min(size, first + MOST_MOVED); last++) {
      if (last > first) {
        moved.join(moved, schedule.legTimes[last - 1], schedule.legCosts[last - 1], stops[last]);
        link(turned, stops[last], turned, last);
      }
      double room = room(first - 1, last);
      boolean turn = last > first && price * turned.overrun <= room;
      double closes = Math.max(moved.closes, turned.closes) + room / price;
      for (int to = last + 1; to < size && stops[to].opens + stops[to].span <= closes; to++) {
        if (to == last + 1) {
          passed.copy(stops[to]);
        } else {
          passed.join(passed, schedule.legTimes[to - 1], schedule.legCosts[to - 1], stops[to]);
        }
        if (passed.exit(schedule.departures[first - 1]) > closes) {
          break;
        }
        swap(first - 1, passed, moved, to + 1);
        if (turn) {
          swap(first - 1, passed, turned, to + 1);
        }
      }
      double opens = Math.min(moved.opens + moved.span, turned.opens + turned.span) - room / price;
      for (int to = first - 1; to > 0; to--) {
        if (to == first - 1) {
          passed.copy(stops[to]);
        } else {
          passed.join(stops[to], schedule.legTimes[to], schedule.legCosts[to], passed);
        }
        if (passed.closes < opens) {
          break;
        }
        swap(to - 1, moved, passed, last + 1);
        if (turn) {
          swap(to - 1, turned, passed, last + 1);
        }
      }
    }
  }

  /** Tries reversing each stretch that begins or ends at a position. */
  private void findReversals(int at) {
    double room = room(at - 1, at) + costWeight * typicalLeg;
    turned.copy(schedule.stops[at]);
    for (int last = at + 1; last < size && price * turned.overrun <= room; last++) {
      link(turned, schedule.stops[last], turned, last);
      reverse(at - 1, last + 1);
    }
    turned.copy(schedule.stops[at]);
    for (int first = at - 1; first > 0 && price * turned.overrun <= room; first--) {
      link(turned, turned, schedule.stops[first], first);
      reverse(first - 1, at + 1);
    }
  }

  /** The most that taking out the stops between two legs may gain. */
  private double room(int legBefore, int legAfter) {
    double freed = schedule.departures[legAfter + 1] - schedule.departures[legBefore];
    return price * schedule.overruns[size]
        + costWeight * (schedule.legCosts[legBefore] + schedule.legCosts[legAfter])
        + timeWeight * Math.max(0, freed);
  }

  private void link(WindowStretch result, WindowStretch head, WindowStretch tail, int at) {
    double time = schedule.time(head.last, tail.first, at);
    result.join(head, time, schedule.cost(head.last, tail.first, time), tail);
  }

  /** Tries two stretches in this order between two positions. */
  private void swap(int before, WindowStretch one, WindowStretch two, int after) {
    trials++;
    double in = schedule.time(before, one.first, before);
    double between = schedule.time(one.last, two.first, one == passed ? after - 1 : before);
    double out = schedule.time(two.last, after, after - 1);
    double cost =
        schedule.cost(before, one.first, in)
            + one.cost
            + schedule.cost(one.last, two.first, between)
            + two.cost
            + schedule.cost(two.last, after, out);
    if (worthTiming(before, cost, after)) {
      double entry = schedule.departures[before] + in;
      double middle = one.exit(entry) + between;
      double value =
          value(
              before,
              cost,
              one.overrun(entry) + two.overrun(middle),
              two.exit(middle) + out,
              after);
      if (value < bestValue + leeway) {
        offer(
            trial.between(before, after).then(one.first, one.last).then(two.first, two.last),
            value);
      }
    }
  }

  private void reverse(int before, int after) {
    trials++;
    double in = schedule.time(before, turned.first, before);
    double out = schedule.time(turned.last, after, after - 1);
    double cost =
        schedule.cost(before, turned.first, in)
            + turned.cost
            + schedule.cost(turned.last, after, out);
    if (worthTiming(before, cost, after)) {
      double entry = schedule.departures[before] + in;
      double value = value(before, cost, turned.overrun(entry), turned.exit(entry) + out, after);
      if (value < bestValue + leeway) {
        offer(trial.between(before, after).then(turned.first, turned.last), value);
      }
    }
  }

  private boolean worthTiming(int before, double cost, int after) {
    return timeWeight > 0
        || schedule.costs[before] + cost + schedule.tails[after].cost < bestValue + leeway;
  }

  /**
   * The tour's value if what lies between two positions had this cost and overrun, and led to this
   * arrival.
   */
  private double value(int before, double cost, double overrun, double arrival, int after) {
    WindowStretch tail = schedule.tails[after];
    return costWeight * (schedule.costs[before] + cost + tail.cost)
        + timeWeight * (tail.exit(arrival) - schedule.departures[0])
        + price * (schedule.overruns[before] + overrun + tail.overrun(arrival));
  }

  private void offer(Splice move, double estimate) {
    double value = estimate;
    if (!schedule.constant()) {
      schedule.drive(move, driven);
      value = value(move.before(), driven.cost, driven.overrun, driven.span, move.after());
    }
    if (value < bestValue) {
      bestValue = value;
      best.between(move.before(), move.after());
      for (int stretch = 0; stretch < move.count(); stretch++) {
        best.then(move.first(stretch), move.last(stretch));
      }
    }
  }
}
