package atoll.internal.prover.lp;

/**
 * Chooses the variable that enters. It passes over those that can flip to their other bound for as
 * long as the objective still rises, and among near ties takes the largest pivot, as Harris does.
 */
final class RatioTest {
  static final double DUAL_TOLERANCE = 1e-10;
  static final int NONE = -1;

  private static final double LEAST_PIVOT = 1e-8;
  private static final double GOOD_PIVOT = 1e-5;

  private final int[] variable;
  private final double[] pivot;
  private final double[] room;
  private final double[] range;
  private int count;
  private int flips;
  private double slope;
  private boolean unbounded;

  RatioTest(int variables) {
    variable = new int[variables];
    pivot = new double[variables];
    room = new double[variables];
    range = new double[variables];
  }

  void clear() {
    count = 0;
  }

  /** Offers a variable whose reduced cost loses its {@code distance} from 0 at this rate. */
  void offer(int number, double rate, double distance, double width) {
    if (rate > LEAST_PIVOT && width > 0) {
      variable[count] = number;
      pivot[count] = rate;
      room[count] = distance;
      range[count++] = width;
    }
  }

  /** The entering variable, or {@link #NONE} if the objective rises for ever. */
  int choose(double infeasibility, double tolerance) {
    slope = infeasibility;
    unbounded = false;
    int chosen = NONE;
    for (int passed = 0; passed < count; ) {
      double reach = Double.POSITIVE_INFINITY;
      for (int i = passed; i < count; i++) {
        if (room[i] + DUAL_TOLERANCE < reach * pivot[i]) {
          reach = (room[i] + DUAL_TOLERANCE) / pivot[i];
        }
      }
      int first = passed;
      int largest = first;
      for (int i = first; i < count; i++) {
        if (room[i] - DUAL_TOLERANCE / 2 <= reach * pivot[i]) {
          slope -= pivot[i] * range[i];
          swap(i, passed);
          largest = pivot[passed] > pivot[largest] ? passed : largest;
          passed++;
        }
      }
      if (chosen == NONE || pivot[largest] >= GOOD_PIVOT) {
        chosen = variable[largest];
        flips = first;
      }
      if (slope <= tolerance || passed == first) {
        return chosen;
      }
    }
    unbounded = true;
    return NONE;
  }

  /** Whether the last choice was none. */
  boolean isUnbounded() {
    return unbounded;
  }

  /** How many variables flip with the choice. */
  int flips() {
    return flips;
  }

  int flip(int number) {
    return variable[number];
  }

  /** Where nothing was chosen: a step after which the objective has risen by at least so much. */
  double stepFor(double rise) {
    double last = 0;
    for (int i = 0; i < count; i++) {
      last = Math.max(last, room[i] / pivot[i]);
    }
    return last + rise / slope;
  }

  private void swap(int a, int b) {
    int number = variable[a];
    variable[a] = variable[b];
    variable[b] = number;
    swap(pivot, a, b);
    swap(room, a, b);
    swap(range, a, b);
  }

  private static void swap(double[] values, int a, int b) {
    double held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
