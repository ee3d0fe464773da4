package atoll.internal.engine.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the project's root and the public instances beside it. */
public final class SharedData {
  private SharedData() {}

  public static Path root() {
    return Path.of(System.getProperty("atoll.root", "..")).toAbsolutePath().normalize();
  }

  /**
   * A path under {@code ../shared}, such as {@code data/index.tsv}; skips the test where it is
   * absent.
   */
  public static Path shared(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    assumeTrue(Files.exists(path), () -> path + " is absent");
    return path;
  }
}
