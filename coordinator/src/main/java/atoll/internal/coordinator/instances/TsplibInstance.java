package atoll.internal.coordinator.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.worker.protocol.ProblemCodec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * An instance of Reinelt's TSPLIB. Copies differ in their bytes, so it is known by its problem's
 * fingerprint.
 *
 * @param kind {@code tsp} or {@code atsp}
 */
public record TsplibInstance(String name, String kind, String optimum, String fingerprint) {
  public static final String PREFIX = "tsplib:";

  public static boolean isNamed(String source) {
    return source.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  public static List<TsplibInstance> all() {
    try (InputStream in =
        Objects.requireNonNull(TsplibInstance.class.getResourceAsStream("tsplib.tsv"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .map(row -> new TsplibInstance(row[0], row[1], row[2], row[3]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes a name in any letter case, with or without the prefix and an extension. */
  public static TsplibInstance named(String source) {
    String name = bare(source);
    List<TsplibInstance> all = all();
    return all.stream()
        .filter(instance -> instance.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    source
                        + ": TSPLIB has no such instance"
                        + Suggestion.among(name, all.stream().map(TsplibInstance::name).toList())
                        + "; atoll fetch --list shows them"));
  }

  /** Those that a name or a pattern means, in which * stands for any text and ? for one letter. */
  public static List<TsplibInstance> matching(String source) {
    if (!source.contains("*") && !source.contains("?")) {
      return List.of(named(source));
    }
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(bare(source)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE);
    List<TsplibInstance> found =
        all().stream().filter(instance -> pattern.matcher(instance.name).matches()).toList();
    if (found.isEmpty()) {
      throw new InputException(
          source + ": no instance of TSPLIB matches; atoll fetch --list shows them");
    }
    return found;
  }

  public String source() {
    return PREFIX + name;
  }

  public String fileName() {
    return name + "." + kind;
  }

  /** Where it is kept once fetched. */
  public Path fileIn(Path dataFolder) {
    return dataFolder.resolve("tsplib").resolve(fileName());
  }

  public boolean is(Problem problem) {
    return ProblemCodec.fingerprint(problem).startsWith(fingerprint);
  }

  /** Reads the fetched copy, which must still be this instance. */
  public Loaded load(Path dataFolder, ReadOptions options) {
    Path file = fileIn(dataFolder);
    if (!Files.exists(file)) {
      throw new InputException(
          source()
              + " is not in "
              + file.getParent()
              + " yet; get it with: atoll fetch "
              + source());
    }
    Loaded plain = ProblemSource.read(file, ReadOptions.AUTO);
    if (!is(plain.problem())) {
      throw new InputException(
          file + ": is not TSPLIB's " + name + "; move it away, and run: atoll fetch " + source());
    }
    return options.equals(ReadOptions.AUTO) ? plain : ProblemSource.read(file, options);
  }

  private static String bare(String source) {
    return source.substring(isNamed(source) ? PREFIX.length() : 0).replaceFirst("\\.a?tsp$", "");
  }
}
