package atoll.internal.formats.write;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Picks a format by a file's name. */
final class Extensions {
  private Extensions() {}

  /** The constant that is spelt as the name's extension, in any letter case. */
  static <E extends Enum<E>> @Nullable E match(String fileName, E[] formats) {
    for (E format : formats) {
      if (fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    return null;
  }
}
