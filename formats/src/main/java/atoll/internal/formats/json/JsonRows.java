package atoll.internal.formats.json;

import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as the rows of a table. The rows are the elements of an array, the documents of JSON
 * Lines, or the members of an object, whose keys are then a first column. Where the rows are
 * objects, all their keys make a header.
 */
public final class JsonRows {
  private static final int MOST_COLUMNS = Limits.MATRIX_PLACES + 1;

  /** Takes a row's key, or null if it has none, with the input at the row's value. */
  private interface RowReader {
    void read(@Nullable String key, JsonInput json) throws IOException;
  }

  private final Reading reading;
  private final List<String> path;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  /** The first few keys of the rows. */
  private final List<String> keys = new ArrayList<>();

  private boolean flatten;
  private int firstLine;

  private JsonRows(Reading reading) {
    this.reading = reading;
    path = JsonTables.locate(reading);
  }

  /**
   * Hands over each row with its line.
   *
   * @param located whether some titles say where the coordinates are. If the rows' own keys do not,
   *     those of their inner objects count too. If the keys of a table's members do, the members
   *     are its columns.
   */
  public static void read(
      Reading reading, Predicate<List<String>> located, ObjIntConsumer<List<String>> rows) {
    JsonRows table = new JsonRows(reading);
    table.eachRow(table::noteKeys);
    if (table.flatten && located.test(List.copyOf(table.columns.keySet()))) {
      table.flatten = false;
    } else if (table.flatten) {
      table.columns.clear();
      table.eachRow((key, json) -> table.cells(json, true));
    }
    if (located.test(table.keys) && table.keys.size() < Limits.JSON_NESTING) {
      table.turn(rows);
      return;
    }
    if (!table.columns.isEmpty()) {
      rows.accept(
          Stream.concat(
                  table.keys.isEmpty() ? Stream.empty() : Stream.of(""),
                  table.columns.keySet().stream())
              .toList(),
          table.firstLine);
    }
    table.eachRow(
        (key, json) -> {
          int line = json.line();
          List<String> cells = table.cells(json, table.flatten);
          if (key != null) {
            cells.add(0, key);
          } else if (cells.stream().allMatch(String::isBlank)) {
            throw json.error("a row has no values");
          }
          rows.accept(cells, line);
        });
  }

  private void noteKeys(@Nullable String key, JsonInput json) throws IOException {
    firstLine = firstLine == 0 ? json.line() : firstLine;
    if (key != null && keys.size() < Limits.JSON_NESTING) {
      keys.add(key);
    }
    boolean object = json.atObject();
    for (String inner = object ? json.nextKey() : null; inner != null; inner = json.nextKey()) {
      column(inner, json);
      flatten |= json.atObject();
      json.skip();
    }
    json.skip();
  }

  private void turn(ObjIntConsumer<List<String>> rows) {
    List<List<String>> members = new ArrayList<>();
    eachRow((key, json) -> members.add(cells(json, flatten)));
    if (members.stream().mapToInt(List::size).distinct().count() > 1) {
      throw reading
          .text()
          .error(
              "the columns "
                  + keys.stream().map(Text::quote).collect(Collectors.joining(", "))
                  + " differ in length");
    }
    rows.accept(keys, firstLine);
    for (int row = 0; row < members.get(0).size(); row++) {
      int at = row;
      rows.accept(members.stream().map(member -> member.get(at)).toList(), firstLine);
    }
  }

  private List<String> cells(JsonInput json, boolean inner) throws IOException {
    List<String> cells = new ArrayList<>();
    if (!json.atObject()) {
      json.requireArray("each row");
      while (json.nextElement()) {
        cells.add(json.atNull() ? "null" : json.string());
      }
      return cells;
    }
    Map<String, String> members = inner ? json.flattened("each row") : new LinkedHashMap<>();
    for (String key = inner ? null : json.nextKey(); key != null; key = json.nextKey()) {
      members.put(key, json.string());
    }
    members.keySet().forEach(key -> column(key, json));
    cells.addAll(Collections.nCopies(columns.size(), ""));
    members.forEach((key, value) -> cells.set(column(key, json), value));
    return cells;
  }

  private int column(String key, JsonInput json) {
    if (columns.size() > MOST_COLUMNS) {
      throw json.error("the rows have more than " + MOST_COLUMNS + " different keys");
    }
    return columns.computeIfAbsent(key, unused -> columns.size());
  }

  private void eachRow(RowReader reader) {
    boolean lines =
        path.isEmpty()
            && JsonInput.peek(
                reading.text(),
                json -> {
                  json.skip();
                  return json.atEndOfObject() && json.nextDocument();
                });
    JsonInput.read(
        reading.text(),
        json -> {
          if (lines) {
            do {
              reader.read(null, json);
            } while (json.nextDocument());
          } else {
            descend(json, 0, reader);
          }
          return this;
        });
  }

  private void descend(JsonInput json, int depth, RowReader reader) throws IOException {
    if (!json.atObject()) {
      json.requireArray("a table");
      while (json.nextElement()) {
        reader.read(null, json);
      }
      return;
    }
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (depth == path.size()) {
        reader.read(key, json);
      } else if (key.equals(path.get(depth))) {
        descend(json, depth + 1, reader);
      } else {
        json.skip();
      }
    }
  }
}
