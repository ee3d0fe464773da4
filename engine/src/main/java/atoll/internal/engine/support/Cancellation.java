package atoll.internal.engine.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;

/** Asks long work to end early. Poll it every few milliseconds of work. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean requested();

  /** Lets a moment pass, while another thread does work that this one needs. */
  default void pause() {
    LockSupport.parkNanos(200_000);
  }

  /**
   * Comes just before this thread takes or finishes work that it shares with others. A simulation
   * lets those catch up that are behind on its clock.
   */
  default void meet() {}

  /** Leaves work that has no partial result, by throwing {@link CancellationException}. */
  default void check() {
    if (requested()) {
      throw new CancellationException();
    }
  }

  /** Checks at one in 4,096 steps of a loop whose steps are short. */
  default void poll(int step) {
    if ((step & 0xFFF) == 0) {
      check();
    }
  }
}
