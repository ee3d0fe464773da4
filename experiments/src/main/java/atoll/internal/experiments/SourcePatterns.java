package atoll.internal.experiments;

import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.formats.generate.Generators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Turns a folder or a pattern among an experiment's instances into the sources that it means. */
final class SourcePatterns {
  private static final Pattern WILD = Pattern.compile("[*?\\[{]");
  private static final Pattern PROBLEM_FILE =
      Pattern.compile("(?i)[^.].*\\.(a?tsp|csv|json|jsonl|geojson|gpx|km[lz]|xlsx)(\\.gz)?");

  private SourcePatterns() {}

  /**
   * In the order of their names. Any other source stands for itself, as does an optional one that
   * means no file.
   */
  static List<Entry> expand(Entry source, boolean optional) {
    String text = source.text();
    if (TsplibInstance.isNamed(text)) {
      return source.blame(() -> TsplibInstance.matching(text)).stream()
          .map(instance -> source.with(instance.source()))
          .toList();
    }
    if (Generators.isSpec(text)) {
      return List.of(source);
    }
    Matcher wild = WILD.matcher(text);
    boolean folder = Files.isDirectory(source.path());
    if (!folder && (!wild.find() || Files.exists(source.path()))) {
      return List.of(source);
    }
    String base =
        folder
            ? text.replaceFirst("/*$", "/")
            : text.substring(0, text.lastIndexOf('/', wild.start()) + 1);
    String glob = folder ? "*" : text.substring(base.length());
    Path root = source.with(base).path().toAbsolutePath().resolve(".");
    if (optional && Files.notExists(root)) {
      return List.of(source);
    }
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    try (Stream<Path> files = Files.walk(root, depth)) {
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
      List<Entry> found =
          files
              .filter(Files::isRegularFile)
              .map(root::relativize)
              .filter(matcher::matches)
              .map(Path::toString)
              .filter(
                  name ->
                      folder ? PROBLEM_FILE.matcher(name).matches() : !("/" + name).contains("/."))
              .sorted()
              .map(name -> source.with(base + name))
              .toList();
      if (found.isEmpty() && !optional) {
        throw source.error(
            folder ? "the folder " + text + " has no problem files" : "no file matches " + text);
      }
      return found.isEmpty() ? List.of(source) : found;
    } catch (PatternSyntaxException e) {
      throw source.error(text + " is no file and no pattern: " + e.getDescription());
    } catch (IOException | UncheckedIOException e) {
      throw source.error("cannot list the folder of " + text);
    }
  }
}
