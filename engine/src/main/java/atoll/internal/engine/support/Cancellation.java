package atoll.internal.engine.support;

import java.util.concurrent.CancellationException;

/** Asks long work to end early. Poll it every few milliseconds of work. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean requested();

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
