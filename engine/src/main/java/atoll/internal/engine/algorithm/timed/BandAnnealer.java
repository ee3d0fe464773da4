package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;

/** The tools for a day with no windows, on which only the time counts. */
final class BandAnnealer extends Annealer<Schedule> {
  private final Descent descent;
  private final Kicks kicks;

  BandAnnealer(Timetable timetable, NearCities near, Rng rng, Cancellation cancellation) {
    super(timetable, new Schedule(timetable), near, rng, cancellation);
    descent = new Descent(schedule, near);
    kicks = new Kicks(schedule, near, rng);
  }

  @Override
  long work() {
    return schedule.clock.steps() + descent.trials();
  }

  @Override
  boolean beats(Tour other) {
    return timetable.units(schedule.duration() + timetable.lastService()) < other.length() - 1;
  }

  @Override
  Tour polish(int[] order) {
    schedule.load(order);
    descent.runThoroughly(cancellation);
    return tour();
  }

  @Override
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

  @Override
  int[] start() {
    return Starts.nearestNeighbour(timetable, rng, cancellation);
  }
}
