package atoll.internal.experiments;

import java.util.Arrays;

/** A run's improvements, with rising seconds and falling lengths. */
record Trace(double[] seconds, double[] lengths) {
  /** When the run first had a tour of at most this length; infinite if it never had. */
  double secondsTo(double length) {
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] <= length) {
        return seconds[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The best length at a moment; infinite before the first tour. */
  double lengthAt(double moment) {
    int found = Arrays.binarySearch(seconds, Math.nextUp(moment));
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? Double.POSITIVE_INFINITY : lengths[last];
  }
}
