package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Timetable;
import java.util.Arrays;

/**
 * A tour that is changed in place, with the band in force at each stop. Positions run from 0 to the
 * size, and both ends hold city 0.
 */
abstract sealed class TimedOrder permits Schedule, WindowSchedule {
  final int size;
  final Clock clock;
  final int[] order;
  final int[] position;
  final int[] bands;
  final int[] scratch;

  TimedOrder(Timetable timetable) {
    size = timetable.size();
    clock = new Clock(timetable);
    order = new int[size + 1];
    position = new int[size];
    bands = new int[size + 1];
    scratch = new int[size + 1];
    bands[0] = timetable.bands().bandAt(timetable.bands().depart());
  }

  /** Starts again from an order of cities. The state then depends on that alone. */
  abstract void load(int[] cities);

  /**
   * Takes the cities strictly between two positions from an array, and works out the times anew.
   */
  abstract void adopt(int[] cities, int before, int after);

  final void apply(Splice move) {
    move.arrange(order, scratch);
    adopt(scratch, move.before(), move.after());
  }

  final int[] toOrder() {
    return Arrays.copyOf(order, size);
  }
}
