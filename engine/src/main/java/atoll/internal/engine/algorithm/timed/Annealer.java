package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;

/** One epoch's tools: a schedule, with the kicks and descents that change it. */
final class Annealer {
  private final Timetable timetable;
  private final NearCities near;
  private final Rng rng;
  private final Cancellation cancellation;
  private final Schedule schedule;
  private final Descent descent;
  private final Kicks kicks;

  Annealer(Timetable timetable, NearCities near, Rng rng, Cancellation cancellation) {
    this.timetable = timetable;
    this.near = near;
    this.rng = rng;
    this.cancellation = cancellation;
    schedule = new Schedule(timetable);
    descent = new Descent(schedule, near);
    kicks = new Kicks(schedule, near, rng);
  }

  /** The legs timed and the moves considered. */
  long work() {
    return schedule.clock().steps() + descent.trials();
  }

  void load(Tour tour) {
    schedule.load(tour.cities());
  }

  Tour tour() {
    return Tour.of(timetable, schedule.toOrder());
  }

  /** Whether the present tour is clearly shorter than another. */
  boolean beats(Tour other) {
    return schedule.duration() * timetable.scale() < other.length() - 1;
  }

  /** Descends from an order. */
  Tour polish(int[] order) {
    schedule.load(order);
    descent.runThoroughly(cancellation);
    return tour();
  }

  /**
   * The best of some children of two tours, each polished; the parents take turns to give the
   * morning.
   */
  Tour cross(Tour first, Tour second, int children) {
    Tour best = null;
    for (int child = 0; best == null || (child < children && !cancellation.requested()); child++) {
      int cut = 1 + rng.nextInt(first.size() - 1);
      Tour tour =
          polish(
              child % 2 == 0
                  ? Starts.child(first.cities(), second.cities(), cut)
                  : Starts.child(second.cities(), first.cities(), cut));
      best = tour.beats(best) ? tour : best;
    }
    return best;
  }

  /**
   * Kicks and descends, and keeps the result by the Metropolis rule at a temperature in typical
   * legs.
   */
  void kick(double temperature) {
    double limit =
        schedule.duration()
            - temperature * near.typicalLeg() * StrictMath.log(1 - rng.nextDouble());
    descent.apply(kicks.next());
    descent.run(cancellation);
    if (schedule.duration() <= limit) {
      schedule.keep();
    } else {
      schedule.undo();
    }
  }
}
