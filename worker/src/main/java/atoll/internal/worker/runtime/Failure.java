package atoll.internal.worker.runtime;

import java.util.Objects;
import java.util.stream.Stream;

/**
 * Why an epoch or a run failed.
 *
 * @param message for the user
 * @param kind for whoever decides whether to try again
 */
public record Failure(String message, FailureKind kind) {
  /** What a second try may do better. */
  public enum FailureKind {
    /** The heap was full, perhaps through another run. */
    MEMORY,
    /** No host took the run. */
    NO_HOST,
    OTHER
  }

  public static Failure of(String message) {
    return new Failure(message, FailureKind.OTHER);
  }

  public static Failure of(Throwable thrown) {
    boolean memory =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
            .limit(10)
            .anyMatch(OutOfMemoryError.class::isInstance);
    return new Failure(Causes.of(thrown), memory ? FailureKind.MEMORY : FailureKind.OTHER);
  }

  /** The same, after some words of where it happened. */
  public Failure after(String words) {
    return new Failure(words + message, kind);
  }
}
