package atoll.internal.coordinator.settings;

import atoll.internal.engine.island.Topology;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Text;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file of directed edges, one a line, as {@code 1 2}. {@link SettingsReader} opens no file,
 * so whoever may name one has its edges put in the settings first.
 */
public final class TopologyFile {
  private static final String KEY = "topology";
  private static final int MOST_EDGES = 100_000;
  private static final String NUMBER = "\"?(\\d{1,9}(?:\\.\\d+)?(?:[eE]\\+?0?\\d)?)\"?";
  private static final String BETWEEN = "(?:\\s*(?:[,;]|-?>)\\s*|\\s+)";

  /** NetworkX ends each line with its attributes, which are empty for a plain graph. */
  private static final Pattern EDGE =
      Pattern.compile(NUMBER + BETWEEN + NUMBER + "(?:\\s+\\{})?[\\s,;]*");

  private static final Pattern TITLES =
      Pattern.compile("(?i)\"?(from|source)\"?" + BETWEEN + "\"?(to|target)\"?[\\s,;]*");

  /** A spreadsheet's error, such as #N/A, is no comment. */
  private static final Pattern COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]+[!?]).*");

  private TopologyFile() {}

  /**
   * These settings, with the edges of any file that {@code topology} names in place of its name.
   */
  public static Config inlined(Config config) {
    ConfigValue value = config.root().get(KEY);
    if (value == null || value.valueType() != ConfigValueType.STRING) {
      return config;
    }
    String text = config.getString(KEY).strip();
    if (text.contains(">")
        || Topology.NAMED.stream().anyMatch(each -> each.label().equalsIgnoreCase(text))) {
      return config;
    }
    try {
      Path file = SettingsFile.resolve(value.origin(), text);
      // A bare word that is no file is more likely a misspelt name, which the reader explains.
      return text.matches("[\\w-]*") && !Files.isRegularFile(file)
          ? config
          : config.withValue(
              KEY,
              ConfigValueFactory.fromAnyRef(edges(Inputs.read(file))).withOrigin(value.origin()));
    } catch (InvalidPathException noPath) {
      return config;
    }
  }

  /** NumPy writes 1 as 1.000e+00. It is 0 for a number that no island has. */
  private static int island(String number) {
    double value = Double.parseDouble(number);
    return value == Math.rint(value) && value <= SettingsReader.MOST_ISLANDS ? (int) value : 0;
  }

  private static String edges(Text file) {
    Set<String> edges = new LinkedHashSet<>();
    List<String> lines = file.slice(0, file.bytes().length).lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      String line = COMMENT.matcher(Text.plain(lines.get(number - 1))).replaceFirst("").strip();
      if (line.matches("[\\s,;]*") || (edges.isEmpty() && TITLES.matcher(line).matches())) {
        continue;
      }
      Matcher edge = EDGE.matcher(line);
      if (!edge.matches()) {
        throw file.errorOnLine(
            number, "an edge is two islands, from and to, as in '1 2'; not " + Text.quote(line));
      }
      int from = island(edge.group(1));
      int to = island(edge.group(2));
      if (from == 0 || to == 0) {
        throw file.errorOnLine(
            number,
            "islands are whole numbers, and count from 1 to " + SettingsReader.MOST_ISLANDS);
      }
      if (from == to) {
        throw file.errorOnLine(number, "island " + from + " cannot send to itself");
      }
      if (edges.add(from + ">" + to) && edges.size() > MOST_EDGES) {
        throw file.errorOnLine(number, "a topology has at most " + MOST_EDGES + " edges");
      }
    }
    if (edges.isEmpty()) {
      throw file.error("there is no edge; for independent islands, use the topology none");
    }
    return String.join(" ", edges);
  }
}
