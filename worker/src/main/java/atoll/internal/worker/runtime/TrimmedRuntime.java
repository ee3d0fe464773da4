package atoll.internal.worker.runtime;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises a Java runtime that lacks a module. */
public final class TrimmedRuntime {
  private static final int MOST_CAUSES = 20;

  private TrimmedRuntime() {}

  /** What to tell the user, if the failure comes from a Java runtime that was trimmed too far. */
  public static Optional<String> advice(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .filter(
            cause ->
                cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException)
        .map(cause -> String.valueOf(cause.getMessage()).replace('/', '.'))
        .filter(name -> name.matches("(javax?|jdk|sun|com\\.sun|org\\.w3c|org\\.xml)\\.\\S+"))
        .findFirst()
        .map(
            name ->
                "this Java runtime lacks the module with "
                    + name
                    + "; use a whole runtime, or one with the modules that docs/cli.md lists");
  }
}
