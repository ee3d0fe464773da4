package atoll.internal.formats.json;

import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The points of a GeoJSON document, each with its feature's properties as a row of a table. */
final class Features {
  /** More kinds of property than a spreadsheet would show are not carried to the output. */
  private static final int MOST_COLUMNS = 1000;

  private final Text text;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final PackedRows rows;
  private final Doubles positions;
  private final Doubles lines;
  private int skipped;
  private int firstSkippedLine;

  private Features(Text text) {
    this.text = text;
    this.rows = new PackedRows(text.origin(), 0);
    this.positions = new Doubles(text.origin());
    this.lines = new Doubles(text.origin());
  }

  static Features read(Text text) {
    Features features = new Features(text);
    return JsonInput.read(
        text,
        json -> {
          if (json.atArray()) {
            features.collection(json);
          } else {
            do {
              features.feature(json);
            } while (json.nextDocument());
          }
          return features;
        });
  }

  List<String> header() {
    return List.copyOf(columns.keySet());
  }

  PackedRows rows() {
    return rows;
  }

  /** The first two numbers of each point, as written: longitude, then latitude. */
  double[] positions() {
    return positions.toArray();
  }

  /** For each point, the line where its feature starts. */
  double[] lines() {
    return lines.toArray();
  }

  /** How many features have no point. */
  int skipped() {
    return skipped;
  }

  int firstSkippedLine() {
    return firstSkippedLine;
  }

  private void collection(JsonInput json) throws IOException {
    json.requireArray("features");
    while (json.nextElement()) {
      feature(json);
    }
  }

  /** Reads a feature, a collection of them or a bare geometry; their keys may come in any order. */
  private void feature(JsonInput json) throws IOException {
    json.requireObject("a GeoJSON feature");
    int line = json.line();
    List<String> cells = new ArrayList<>();
    Geometry geometry = new Geometry();
    boolean collection = false;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "features" -> {
          collection = true;
          collection(json);
        }
        case "properties" -> properties(json, cells);
        case "id" -> put(cells, key, json.string(), false);
        default -> geometry.member(json, key);
      }
    }
    double[] points = geometry.points();
    if (points.length == 0 && !collection && skipped++ == 0) {
      firstSkippedLine = line;
    }
    for (int i = 0; i < points.length; i += 2) {
      Limits.checkPlaces(text.origin(), rows.size() + 1L);
      positions.add(points[i]);
      positions.add(points[i + 1]);
      lines.add(line);
      rows.add(cells);
    }
  }

  private void properties(JsonInput json, List<String> cells) throws IOException {
    if (!json.atObject()) {
      json.skip();
      return;
    }
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      put(cells, key, json.string(), true);
    }
  }

  private void put(List<String> cells, String key, String value, boolean replace) {
    if (columns.size() < MOST_COLUMNS) {
      columns.putIfAbsent(key, columns.size());
    }
    Integer column = columns.get(key);
    if (column != null) {
      while (cells.size() <= column) {
        cells.add("");
      }
      if (replace || cells.get(column).isEmpty()) {
        cells.set(column, value);
      }
    }
  }
}
