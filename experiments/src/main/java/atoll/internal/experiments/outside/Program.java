package atoll.internal.experiments.outside;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An outside solver. In its arguments and files, {@code {problem}}, {@code {seed}} and {@code
 * {seconds}} stand for those of a run.
 *
 * @param command a path, or a name on the PATH
 * @param files by name, what to write into its working folder first
 * @param lengths finds a length in a line of its output, as the first group
 * @param tour the file in its working folder to which it writes its best tour, if it does
 */
public record Program(
    String command,
    List<String> arguments,
    Map<String, String> files,
    Pattern lengths,
    @Nullable String tour) {
  /** Where a program is, if it can be run. */
  public static Optional<Path> find(String command) {
    Stream<String> folders =
        command.contains("/") || command.contains(File.separator)
            ? Stream.of("")
            : Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty());
    return folders
        .map(folder -> new File(folder.isEmpty() ? null : folder, command))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** All that decides what it does, by the keys of an experiment file. */
  public Map<String, String> spelled() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("program", find(command).map(path -> path.normalize().toString()).orElse(command));
    values.put("arguments", arguments.toString());
    files.forEach((name, content) -> values.put("files." + name, content));
    values.put("lengths", lengths.pattern());
    if (tour != null) {
      values.put("tour", tour);
    }
    return values;
  }
}
