package atoll.internal.worker.runtime;

import atoll.internal.engine.support.InputException;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/** Words a failure for the user. */
public final class Causes {
  private static final int LONGEST = 500;

  private Causes() {}

  /** One line; the stack trace goes to the debug log. */
  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
    }
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    LoggerFactory.getLogger(Causes.class).debug("failure", failure);
    Throwable telling =
        failure instanceof ExceptionInInitializerError
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    String text =
        TrimmedRuntime.advice(failure).orElseGet(telling::toString).lines().findFirst().orElse("");
    return text.substring(0, Math.min(LONGEST, text.length()));
  }
}
