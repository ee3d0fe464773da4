package atoll.internal.formats.json;

import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds where a document of no known kind keeps its table: it is one itself, or has one under a
 * key.
 */
final class JsonTables {
  private static final int DEEPEST = 3;

  /**
   * A table in the document.
   *
   * @param path the keys that lead to it
   * @param square whether it has as many plain numbers in its first row as it has rows
   */
  record Found(List<String> path, int rows, boolean square) {
    String name() {
      return Text.quote(String.join(".", path));
    }
  }

  private final List<Found> found = new ArrayList<>();
  private final Constraints constraints = new Constraints();

  private JsonTables() {}

  /**
   * The keys that lead to the table; none if the document is one, or is the first row of JSON
   * Lines.
   */
  static List<String> locate(Reading reading) {
    JsonTables tables = new JsonTables();
    boolean itself =
        JsonInput.peek(
            reading.text(),
            json -> !json.atObject() || tables.object(json, List.of()) || json.nextDocument());
    if (itself) {
      return List.of();
    }
    tables.constraints.report(reading);
    Found table = tables.choose(reading);
    reading.defer(
        problem ->
            problem.size() == table.rows ? Labels.addTo(problem, reading, table.path) : problem);
    return table.path;
  }

  private Found choose(Reading reading) {
    String asked = reading.table();
    List<Found> likeliest =
        found.stream()
            .filter(table -> asked == null || String.join(".", table.path).equals(asked))
            .sorted(Comparator.comparing(Found::square).thenComparing(Found::rows).reversed())
            .toList();
    if (likeliest.isEmpty()) {
      throw reading
          .text()
          .error(
              found.isEmpty()
                  ? "this JSON has no \"features\" (GeoJSON), \"durations\" (an OSRM table) or \"bands\" (a time-dependent problem), and no table of places or costs"
                  : "--table takes one of "
                      + found.stream()
                          .limit(DEEPEST * DEEPEST)
                          .map(Found::name)
                          .collect(Collectors.joining(", ")));
    }
    if (likeliest.size() > 1) {
      reading.guess(
          "the table under " + likeliest.get(0).name() + " is read, and no other",
          likeliest.get(1).name() + " is meant",
          "name it with --table");
    }
    reading.tell("under " + likeliest.get(0).name());
    return likeliest.get(0);
  }

  /**
   * Looks through an object, and says whether it is a table: several members, each a row of plain
   * values.
   */
  private boolean object(JsonInput json, List<String> path) throws IOException {
    int before = found.size();
    int members = 0;
    int rows = 0;
    for (String key = json.nextKey(); key != null; key = json.nextKey(), members++) {
      List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
      if (json.atArray()) {
        rows += array(json, inner) ? 1 : 0;
      } else if (json.atObject() && path.size() < DEEPEST) {
        int known = found.size();
        object(json, inner);
        rows += found.size() == known ? 1 : 0;
      } else {
        constraints.note(key, json.string());
      }
    }
    boolean table = members > 1 && rows == members && found.size() == before;
    if (table) {
      found.add(new Found(path, rows, false));
    }
    return table;
  }

  /** Looks through an array, and says whether it holds plain values only. */
  private boolean array(JsonInput json, List<String> path) throws IOException {
    JsonInput.Shape shape = json.skipArray();
    int rows = shape.rows();
    int values = shape.values();
    String key = path.get(path.size() - 1);
    boolean constraint =
        constraints.note(
            key, values == 0 ? "" : key.equals("vehicles") ? Integer.toString(values) : "1");
    if (rows > 1 && !constraint) {
      found.add(new Found(path, rows, shape.square() && rows > 2));
    }
    return rows == 0;
  }
}
