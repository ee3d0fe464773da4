package atoll.internal.formats.table;

import atoll.internal.formats.json.Constraints;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Warns of the columns that are no part of the problem, although their titles ask for something.
 */
final class UnusedColumns {
  /** For each role of a window's column, the titles that suggest it. */
  private static final List<Map.Entry<String, Pattern>> WINDOW_TITLES =
      List.of(
          Map.entry(
              "earliest",
              Pattern.compile(
                  "(earliest|opens?|opening|ready)(at|time|start|arrival|from)?|(tw|(time)?window)(start|open|from)")),
          Map.entry(
              "latest",
              Pattern.compile(
                  "(latest|closes?|closing|due|deadline)(at|time|start|arrival|date)?|(tw|(time)?window)(end|close|to)")),
          Map.entry("window", Pattern.compile("(time|delivery)?windows?|openinghours")),
          Map.entry("service", Pattern.compile("service(time|duration)?")));

  private UnusedColumns() {}

  static void report(Sheet sheet, Collection<Integer> used, Reading reading) {
    Set<Integer> taken = Set.copyOf(used);
    List<Integer> unused =
        IntStream.range(0, sheet.header().size())
            .filter(column -> !taken.contains(column) && !sheet.heading(column).isEmpty())
            .boxed()
            .toList();
    List<Integer> windows = windows(sheet, unused, reading);
    Constraints constraints = new Constraints();
    for (int column : unused) {
      if (!windows.contains(column)) {
        constraints.noteColumn(sheet.heading(column), sheet.names(column));
      }
    }
    constraints.report(reading);
  }

  /** Warns of the columns that look like windows, and returns them. */
  private static List<Integer> windows(Sheet sheet, List<Integer> unused, Reading reading) {
    Map<String, String> named = reading.windows().columns();
    List<Integer> columns = new ArrayList<>();
    List<String> roles = new ArrayList<>();
    for (Map.Entry<String, Pattern> role : WINDOW_TITLES) {
      unused.stream()
          .filter(column -> !named.containsKey(role.getKey()))
          .filter(column -> role.getValue().matcher(stem(sheet.heading(column))).matches())
          .findFirst()
          .ifPresent(
              column -> {
                columns.add(column);
                roles.add(role.getKey() + "=" + (column + 1));
              });
    }
    if (roles.stream().anyMatch(role -> !named.isEmpty() || !role.startsWith("service"))) {
      reading.warn(
          "Atoll does not keep "
              + Columns.list(sheet, columns)
              + " as time windows unless you give --columns "
              + String.join(",", roles)
              + (named.isEmpty() ? ", and --speed for distances" : " as well")
              + "; the tour may break them");
    }
    return columns;
  }

  /** A title's letters, without a unit of time at its end. */
  private static String stem(String title) {
    List<String> words = Role.allWords(title);
    boolean unit = words.size() > 1 && TimeScale.ofTitle(title) != null;
    return unit
        ? String.join("", words.subList(0, words.size() - 1))
        : Names.key(title).replaceAll("[^a-z]", "").replaceFirst("min(utes)?$", "");
  }
}
