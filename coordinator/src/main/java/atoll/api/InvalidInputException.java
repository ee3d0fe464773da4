package atoll.api;

import atoll.internal.engine.support.InputException;
import java.util.function.Supplier;

/** A problem, file, tour or setting that Atoll cannot take. The message names the cause. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  InvalidInputException(String message) {
    super(message);
  }

  /** Runs internal code, whose refusals must not reach the caller as an internal type. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    }
  }

  static void translate(Runnable work) {
    translating(
        () -> {
          work.run();
          return true;
        });
  }
}
