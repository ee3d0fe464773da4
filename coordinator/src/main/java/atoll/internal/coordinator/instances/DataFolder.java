package atoll.internal.coordinator.instances;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where fetched instances are kept. */
public final class DataFolder {
  private DataFolder() {}

  /**
   * The property {@code atoll.data}, or else {@code ATOLL_DATA}, or else {@code atoll} among the
   * user's data.
   */
  public static Path here() {
    return given(System.getProperty("atoll.data"))
        .or(() -> given(System.getenv("ATOLL_DATA")))
        .orElseGet(
            () ->
                given(System.getenv("XDG_DATA_HOME"))
                    .orElseGet(
                        () ->
                            given(System.getenv("HOME"))
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".local/share"))
                    .resolve("atoll"));
  }

  private static Optional<Path> given(@Nullable String folder) {
    return Optional.ofNullable(folder).filter(text -> !text.isEmpty()).map(Path::of);
  }
}
