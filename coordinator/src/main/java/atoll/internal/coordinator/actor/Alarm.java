package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.state.Timekeeper;
import java.util.function.LongConsumer;

/**
 * Has the coordinator look at its clock when something is due, and lets it sleep otherwise. Moments
 * are on the run's clock.
 */
final class Alarm {
  private final Timekeeper time;
  private final LongConsumer ringAfter;

  /** When the next ring comes, unless that has passed. */
  private long dueAt = Long.MIN_VALUE;

  Alarm(Timekeeper time, LongConsumer ringAfter) {
    this.time = time;
    this.ringAfter = ringAfter;
  }

  /** Sees to it that it rings at this moment or before. A ring is never taken back. */
  void ringBy(long moment) {
    long now = time.now();
    if (dueAt <= now || moment < dueAt) {
      dueAt = moment;
      ringAfter.accept(Math.max(0, moment - now));
    }
  }
}
