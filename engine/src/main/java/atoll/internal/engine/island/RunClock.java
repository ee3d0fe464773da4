package atoll.internal.engine.island;

import java.util.OptionalDouble;

/**
 * The time as a strategy may see it. In lockstep there is none, since no clock steers that search.
 */
public interface RunClock {
  RunClock NONE = new RunClock() {};

  /** Since some moment before the run, or before its resumption. */
  default OptionalDouble seconds() {
    return OptionalDouble.empty();
  }

  /** Until the time limit, if there is one. */
  default OptionalDouble secondsLeft() {
    return OptionalDouble.empty();
  }
}
