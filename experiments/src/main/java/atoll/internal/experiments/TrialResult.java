package atoll.internal.experiments;

/** A finished run. */
record TrialResult(Trial trial, TrialOutcome outcome, Trace trace) {
  boolean failed() {
    return outcome.failure() != null;
  }

  /** The final length; a failed run's is infinite, so it ranks last. */
  double length() {
    return failed() ? Double.POSITIVE_INFINITY : outcome.length();
  }

  /** The length at a moment; infinite before the first tour, and for a failed run. */
  double lengthAt(double seconds) {
    return failed() || seconds >= outcome.seconds() ? length() : trace.lengthAt(seconds);
  }

  /** When the run reached a length; infinite if it missed it or failed. */
  double secondsTo(double target) {
    return length() <= target
        ? Math.min(trace.secondsTo(target), outcome.seconds())
        : Double.POSITIVE_INFINITY;
  }
}
