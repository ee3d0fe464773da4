package atoll.internal.formats;

import atoll.internal.engine.support.InputException;

/** The libraries that a program which embeds Atoll may leave out. */
public final class Libraries {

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

  public static InputException missing(String feature) {
    return new InputException(
        feature
            + " needs libraries that are not on the class path; depend on atoll:atoll-all, as docs/api.md says");
  }
}
