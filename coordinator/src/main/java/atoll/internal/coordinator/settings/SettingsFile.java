package atoll.internal.coordinator.settings;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.support.InputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a HOCON file. It may include files, relative to itself, and nothing from a network. */
public final class SettingsFile {
  private static final int MOST_BYTES = 4 << 20;
  private static final int MOST_INCLUDES = 64;

  private int includes;

  private SettingsFile() {}

  /** The file's resolved values, each knowing its file and line. Throws {@link InputException}. */
  public static Config load(Path file) {
    try {
      return new SettingsFile().parse(file).resolve();
    } catch (ConfigException e) {
      ConfigOrigin origin = e.origin();
      String cause = String.valueOf(e.getMessage());
      if (origin != null) {
        cause = cause.replace(origin.description() + ": ", "");
      }
      throw new InputException(where(origin, file.toString()) + ": " + cause, e);
    } catch (StackOverflowError e) {
      throw new InputException(file + ": the settings are nested too deeply", e);
    }
  }

  /** Each value as text, by its dotted key. */
  public static Map<String, String> spelled(Config config) {
    Map<String, String> values = new TreeMap<>();
    config
        .entrySet()
        .forEach(
            entry ->
                values.put(
                    String.join(".", ConfigUtil.splitPath(entry.getKey())),
                    config.getString(entry.getKey())));
    return values;
  }

  /** A path as a value gives it: relative to the value's file, if it has one. */
  static Path resolve(ConfigOrigin origin, String path) {
    String where = where(origin, "");
    int line = where.lastIndexOf(':');
    return line < 1 ? Path.of(path) : Path.of(where.substring(0, line)).resolveSibling(path);
  }

  /** A value's {@code file:line} if it came from a file, and otherwise the fallback. */
  public static String where(@Nullable ConfigOrigin origin, String fallback) {
    if (origin == null || origin.lineNumber() < 1) {
      return fallback;
    }
    String description = origin.description();
    int lines = description.lastIndexOf(": ");
    return description.startsWith("merge of ") || description.startsWith("String: ") || lines < 0
        ? fallback + ":" + origin.lineNumber()
        : description.substring(0, lines) + ":" + origin.lineNumber();
  }

  private Config parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(file + ": a settings file holds at most 4 MiB");
      }
      boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
      return ConfigFactory.parseString(
          new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8),
          ConfigParseOptions.defaults()
              .setOriginDescription(file.toString())
              .setIncluder(new LocalIncluder(file)));
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /**
   * Takes over every kind of include, so that the library's own, which fetches URLs, never runs.
   */
  private final class LocalIncluder
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:");

    private final Path from;

    LocalIncluder(Path from) {
      this.from = from;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (SCHEME.matcher(name).lookingAt()) {
        throw refusal(name);
      }
      if (++includes > MOST_INCLUDES) {
        throw new InputException(
            from + ": more than " + MOST_INCLUDES + " includes; does a file include itself?");
      }
      try {
        Path file = from.resolveSibling(name);
        Path withSuffix = from.resolveSibling(name + ".conf");
        return parse(!Files.exists(file) && Files.exists(withSuffix) ? withSuffix : file).root();
      } catch (InvalidPathException e) {
        throw refusal(name);
      }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw refusal(url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
      throw refusal(resource);
    }

    private InputException refusal(String what) {
      return new InputException(
          from + ": cannot include " + what + "; only local files can be included");
    }
  }
}
