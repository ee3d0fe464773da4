package atoll.internal.formats.table;

import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the edge lists of NetworkX, whose lines are like <code>0 1 {'weight': 14}</code>. Each
 * attribute becomes a column.
 */
final class NetworkxEdges {
  private static final Pattern ATTRIBUTES = Pattern.compile("[\\s,;](\\{(?:'[^']*+':.*)?})\\s*$");

  /** A key with a text, a number that NumPy has wrapped, or a bare value. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("'([^']*+)': *+(?:'([^']*+)'|[\\w.]++\\(([^()]*+)\\)|([^,{}]*+))");

  /** Two ends, each a word or a tuple. */
  private static final Pattern ENDS =
      Pattern.compile("(\\([^()]*+\\)|[^\\s,;]++)[\\s,;]++(\\([^()]*+\\)|[^\\s,;]++)");

  private static final Pattern MARKED_ENDS = Pattern.compile("([^\\t,;]++)[\\t,;]([^\\t,;]++)");

  private NetworkxEdges() {}

  static boolean recognises(List<String> sample) {
    return sample.stream()
        .filter(line -> !line.startsWith("#"))
        .findFirst()
        .filter(line -> !ends(line).isEmpty())
        .isPresent();
  }

  static Table read(Text text) {
    Set<String> keys = new LinkedHashSet<>();
    Lines.rows(text, (line, number) -> keys.addAll(attributes(line).keySet()));
    if (keys.size() > Lines.MOST_CELLS) {
      throw text.error(Lines.TOO_LONG);
    }
    Table table = new Table(text, Separator.NETWORKX);
    List<String> header = new ArrayList<>(List.of("from", "to"));
    header.addAll(keys);
    table.add(header, 1);
    Lines.rows(
        text,
        (line, number) -> {
          if (!line.startsWith("#")) {
            List<String> cells = new ArrayList<>(ends(line));
            if (cells.isEmpty()) {
              throw text.errorOnLine(
                  number,
                  "this is not two places and their attributes, as in: a b {'weight': 3};"
                      + " if names have spaces, save with delimiter=';'");
            }
            Map<String, String> attributes = attributes(line);
            keys.forEach(key -> cells.add(attributes.getOrDefault(key, "")));
            table.add(cells, number);
          }
        });
    return table;
  }

  /** The two places of a line, or none. */
  private static List<String> ends(String line) {
    Matcher attributes = ATTRIBUTES.matcher(line);
    String before = attributes.find() ? line.substring(0, attributes.start()).strip() : "";
    for (Pattern form : List.of(ENDS, MARKED_ENDS)) {
      Matcher ends = form.matcher(before);
      if (ends.matches()) {
        return List.of(ends.group(1).strip(), ends.group(2).strip());
      }
    }
    return List.of();
  }

  private static Map<String, String> attributes(String line) {
    Map<String, String> values = new LinkedHashMap<>();
    Matcher all = ATTRIBUTES.matcher(line);
    if (!line.startsWith("#") && all.find()) {
      for (Matcher each = ATTRIBUTE.matcher(all.group(1)); each.find(); ) {
        int group = each.group(2) != null ? 2 : each.group(3) != null ? 3 : 4;
        values.putIfAbsent(each.group(1), each.group(group).strip());
      }
    }
    return values;
  }
}
