package atoll.internal.coordinator.instances;

import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.io.File;
import java.io.InputStream;
import java.util.Optional;

/**
 * Loads whatever a user may give for a problem: a file, standard input, a generator or a named
 * instance.
 */
public final class Sources {
  private Sources() {}

  /** Whether the text is a generator's spec or an instance's name, and so no path. */
  public static boolean isName(String source) {
    return Generators.isSpec(source) || TsplibInstance.isNamed(source);
  }

  public static Loaded load(String source, ReadOptions options, InputStream stdin) {
    return TsplibInstance.isNamed(source) && !new File(source).exists()
        ? TsplibInstance.named(source).load(DataFolder.here(), options)
        : ProblemSource.load(source, options, stdin);
  }

  /** The published length, if the source is a name and the options leave its problem as it is. */
  public static Optional<PublishedLength> published(String source, ReadOptions options) {
    return options.equals(ReadOptions.AUTO) && !new File(source).exists()
        ? PublishedLength.of(source)
        : Optional.empty();
  }
}
