package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;

/** One epoch's tools: a tour, with the kicks and descents that change it. */
abstract sealed class Annealer<S extends TimedOrder> permits BandAnnealer, WindowAnnealer {
  final Timetable timetable;
  final S schedule;
  final NearCities near;
  final Rng rng;
  final Cancellation cancellation;

  Annealer(Timetable timetable, S schedule, NearCities near, Rng rng, Cancellation cancellation) {
    this.timetable = timetable;
    this.schedule = schedule;
    this.near = near;
    this.rng = rng;
    this.cancellation = cancellation;
  }

  /** The legs timed and the moves considered. */
  abstract long work();

  final Tour tour() {
    return Tour.of(timetable, schedule.toOrder());
  }

  /** Whether the present tour is clearly shorter than another. */
  abstract boolean beats(Tour other);

  /** A new order to start a round from. */
  abstract int[] start();

  /** Descends from an order. */
  abstract Tour polish(int[] order);

  /**
   * Kicks and descends, and keeps the result by the Metropolis rule at a temperature in typical
   * legs.
   */
  abstract void kick(double temperature);

  /**
   * The best of some children of two tours, each polished. The parents take turns to give the
   * morning, and the other cities follow in the other parent's order. So most cities keep the hour
   * at which one parent visits them.
   */
  Tour cross(Tour first, Tour second, int children) {
    Tour best = null;
    for (int child = 0; best == null || (child < children && !cancellation.requested()); child++) {
      int cut = 1 + rng.nextInt(first.size() - 1);
      int[] morning = (child % 2 == 0 ? first : second).cities();
      int[] evening = (child % 2 == 0 ? second : first).cities();
      Tour tour = polish(Permutations.complete(morning.clone(), cut, evening));
      best = tour.beats(best) ? tour : best;
    }
    return best;
  }
}
