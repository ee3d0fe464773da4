package atoll.internal.engine.support;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The libraries that a program which embeds Atoll may leave out. */
public final class Libraries {
  private static final int MOST_CAUSES = 20;

  private Libraries() {}

  /** Refuses a feature whose library, known by one of its classes, is not there. */
  public static void require(String feature, String className) {
    if (Libraries.class.getClassLoader().getResource(className.replace('.', '/') + ".class")
        == null) {
      throw missing(feature);
    }
  }

  /** What a cluster needs, be it real or simulated. */
  public static void requireCluster() {
    require("a cluster", "org.apache.pekko.cluster.Cluster");
    require("a cluster", "com.esotericsoftware.kryo.Kryo");
  }

  /** What to tell the user, if the failure comes from a Java runtime that was trimmed too far. */
  public static Optional<String> trimmedRuntime(Throwable failure) {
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

  public static InputException missing(String feature) {
    return new InputException(
        feature
            + " needs libraries that are not on the class path; depend on atoll:atoll-all, as docs/api.md says");
  }
}
