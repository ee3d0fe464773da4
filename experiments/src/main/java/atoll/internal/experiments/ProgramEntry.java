package atoll.internal.experiments;

import atoll.internal.experiments.outside.Program;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the {@code outside} object of a configuration. */
final class ProgramEntry {
  static final String KEY = "outside";

  private static final List<String> KEYS =
      List.of("program", "arguments", "files", "lengths", "tour");

  private ProgramEntry() {}

  static Program read(Entry entry) {
    Map<String, Entry> members = entry.members();
    for (Entry member : members.values()) {
      if (!KEYS.contains(member.key())) {
        throw member.error(
            "unknown key '" + member.key() + "'; an outside solver has " + String.join(", ", KEYS));
      }
    }
    Entry program = members.get("program");
    Entry lengths = members.get("lengths");
    if (program == null || lengths == null) {
      throw entry.error("an outside solver needs its program, and a pattern for its lengths");
    }
    Entry arguments = members.get("arguments");
    if (arguments != null && !arguments.isList()) {
      throw arguments.error(
          "arguments takes a list, with each argument in quotes; no shell splits them");
    }
    Map<String, String> files = new TreeMap<>();
    Optional.ofNullable(members.get("files"))
        .ifPresent(
            all ->
                all.members()
                    .forEach(
                        (name, content) -> files.put(fileName(content, name), content.text())));
    Entry tour = members.get("tour");
    return new Program(
        program.text().contains("/") ? program.path().toAbsolutePath().toString() : program.text(),
        arguments == null || arguments.isEmptyList()
            ? List.of()
            : arguments.items().stream().map(Entry::text).toList(),
        files,
        pattern(lengths),
        tour == null ? null : fileName(tour, tour.text()));
  }

  private static String fileName(Entry entry, String name) {
    if (!name.matches("\\w[\\w.-]*")) {
      throw entry.error("'" + name + "' must be a plain name, for a file in the run's own folder");
    }
    return name;
  }

  private static Pattern pattern(Entry entry) {
    try {
      Pattern pattern = Pattern.compile(entry.text());
      if (pattern.matcher("").groupCount() == 0) {
        throw entry.error(
            "lengths needs a group in parentheses round the number, as in \"Cost = ([0-9]+)\"");
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw entry.error("lengths is no regular expression: " + e.getDescription());
    }
  }
}
