package atoll.internal.formats.json;

import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Reads a JSON array of arrays, or of objects with the same keys, as the rows of a table. */
public final class JsonRows {
  private JsonRows() {}

  /**
   * Hands over each row with its line. For objects, the first one's keys come first, as a header.
   */
  public static void read(Text text, ObjIntConsumer<List<String>> rows) {
    JsonInput.read(
        text,
        json -> {
          json.requireArray("a table");
          List<String> header = new ArrayList<>();
          while (json.nextElement()) {
            int line = json.line();
            boolean first = header.isEmpty();
            List<String> cells = json.atObject() ? members(json, header) : elements(json);
            if (cells.stream().allMatch(String::isBlank)) {
              throw json.error("a row has no values");
            }
            if (first && !header.isEmpty()) {
              rows.accept(header, line);
            }
            rows.accept(cells, line);
          }
          return header;
        });
  }

  private static List<String> elements(JsonInput json) throws IOException {
    json.requireArray("each row");
    List<String> cells = new ArrayList<>();
    while (json.nextElement()) {
      cells.add(json.atNull() ? "null" : json.string());
    }
    return cells;
  }

  private static List<String> members(JsonInput json, List<String> header) throws IOException {
    Map<String, String> members = new LinkedHashMap<>();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      members.put(key, json.string());
    }
    if (header.isEmpty()) {
      header.addAll(members.keySet());
    }
    return header.stream().map(key -> members.getOrDefault(key, "")).toList();
  }
}
