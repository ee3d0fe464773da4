package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;

/**
 * The tools for a day with windows. After a kick the descent may run late at a low price, which
 * opens ways between tours that are on time; a second descent at a high price then mends what is
 * late.
 */
final class WindowAnnealer extends Annealer<WindowSchedule> {
  /** Prices for a unit of overrun, as multiples of what a unit of driving time costs. */
  private static final double LOWEST_PRICE = 0.3;

  private static final double PRICE_RANGE = 30;
  private static final double HIGH_PRICE = 1000;
  private static final int MOST_SWAPS = 2;
  private static final int LONGEST_STRETCH = 12;
  private static final double NEARBY_SHARE = 0.5;

  /** These kicks go by the objective alone, since the soonest tour may not drive the least. */
  private static final double STRICT_SHARE = 0.1;

  private final WindowDescent descent;
  private final Splice kick = new Splice();
  private final int size;
  private final int[] kept;
  private final double costPerTime;
  private final double typicalLeg;

  WindowAnnealer(Timetable timetable, NearCities near, Rng rng, Cancellation cancellation) {
    super(timetable, new WindowSchedule(timetable), near, rng, cancellation);
    size = timetable.size();
    Objective objective = timetable.bands().objective();
    costPerTime = objective == Objective.COST ? costPerTime() : 1;
    typicalLeg = costPerTime * near.typicalLeg();
    descent = new WindowDescent(schedule, objective, typicalLeg);
    kept = new int[size];
  }

  @Override
  long work() {
    return schedule.clock.steps() + descent.trials();
  }

  @Override
  boolean beats(Tour other) {
    return timetable.length(
            schedule.costs[size], schedule.departures[size], schedule.overruns[size])
        < other.length() - 1;
  }

  @Override
  int[] start() {
    return Starts.byWindows(timetable, rng, cancellation);
  }

  @Override
  Tour polish(int[] order) {
    schedule.load(order);
    descent.countDriving(true);
    boolean onTime = schedule.overruns[size] == 0;
    for (double price :
        onTime
            ? new double[] {HIGH_PRICE}
            : new double[] {PRICE_RANGE * LOWEST_PRICE, HIGH_PRICE}) {
      for (int at = 1; at < size; at++) {
        descent.wake(at);
      }
      descent.run(price * costPerTime, cancellation);
    }
    Tour polished = tour();
    Tour given = Tour.of(timetable, order);
    return given.beats(polished) ? given : polished;
  }

  @Override
  void kick(double temperature) {
    double high = HIGH_PRICE * costPerTime;
    descent.countDriving(rng.nextDouble() >= STRICT_SHARE);
    double limit =
        descent.value(high) - temperature * typicalLeg * StrictMath.log(1 - rng.nextDouble());
    System.arraycopy(schedule.order, 0, kept, 0, size);
    int centre = centre();
    for (int swaps = 1 + rng.nextInt(MOST_SWAPS); swaps > 0; swaps--) {
      descent.apply(
          rng.nextDouble() < NEARBY_SHARE && joinNear(centre) ? kick : swapAround(centre));
    }
    descent.run(
        costPerTime * LOWEST_PRICE * StrictMath.pow(PRICE_RANGE, rng.nextDouble()), cancellation);
    if (schedule.overruns[size] > 0 && descent.value(0) <= limit) {
      wakeLate();
      descent.run(high, cancellation);
    }
    if (descent.value(high) > limit) {
      schedule.load(kept);
    }
  }

  /** A position to kick at: as a rule a late one, if there is any. */
  private int centre() {
    if (schedule.overruns[size] == 0 || rng.nextInt(4) == 0) {
      return 1 + rng.nextInt(size - 1);
    }
    double drawn = rng.nextDouble() * schedule.overruns[size];
    int at = 1;
    while (at < size - 1 && schedule.overruns[at] <= drawn) {
      at++;
    }
    return Math.max(1, at - rng.nextInt(LONGEST_STRETCH));
  }

  /** Two neighbouring stretches change places. */
  private Splice swapAround(int centre) {
    int last =
        Math.min(size - 1, Math.max(2, centre + stretch() - 1 - rng.nextInt(LONGEST_STRETCH / 2)));
    int cut = Math.max(1, last - stretch());
    int first = Math.max(1, cut + 1 - stretch());
    return kick.between(first - 1, last + 1).then(cut + 1, last).then(first, cut);
  }

  /** Moves a stretch behind a city that is near its first, unless their windows are far apart. */
  private boolean joinNear(int first) {
    int last = Math.min(size - 1, first + stretch() - 1);
    int to =
        schedule
            .position[
            near.cities()[
                near.start(schedule.bands[first], schedule.order[first])
                    + rng.nextInt(near.count())]];
    if (to > last && schedule.stops[to].opens < schedule.stops[first].closes) {
      kick.between(first - 1, to + 1).then(last + 1, to).then(first, last);
      return true;
    }
    if (to < first - 1 && schedule.stops[first].opens < schedule.stops[to + 1].closes) {
      kick.between(to, last + 1).then(first, last).then(to + 1, first - 1);
      return true;
    }
    return false;
  }

  /** Short stretches are the likelier. */
  private int stretch() {
    return 1 + rng.nextInt(1 + rng.nextInt(LONGEST_STRETCH));
  }

  /** Wakes each late stop, and some of those before it, any of which might make room. */
  private void wakeLate() {
    for (int at = size, left = 0; at > 0; at--, left--) {
      left = schedule.overruns[at] > schedule.overruns[at - 1] ? LONGEST_STRETCH : left;
      if (left > 0 && at < size) {
        descent.wake(at);
      }
    }
  }

  /** The ratio of cost to time on the legs between near cities; 1 where the costs are the times. */
  private double costPerTime() {
    double cost = 0;
    double time = 0;
    for (int entry = 0; entry < size * near.count(); entry++) {
      double taken =
          timetable.bands().times()[0][entry / near.count() * size + near.cities()[entry]];
      if (taken < timetable.longLeg()) {
        time += taken;
        cost += timetable.cost(entry / near.count(), near.cities()[entry], taken);
      }
    }
    return cost > 0 && time > 0 ? cost / time : 1;
  }
}
