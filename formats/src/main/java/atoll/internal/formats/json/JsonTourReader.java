package atoll.internal.formats.json;

import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.List;

/** Reads the stops of a tour from a result's {@code tour}, a bare array, or GeoJSON points. */
public final class JsonTourReader {
  private JsonTourReader() {}

  public static Stops read(Text text) {
    return switch (JsonKind.of(text)) {
      case TOUR -> JsonInput.read(text, json -> result(json, new Stops(text)));
      case ARRAY -> JsonInput.read(text, json -> list(json, new Stops(text)));
      case GEOJSON -> features(text);
      default -> throw text.error("this JSON has no \"tour\" array");
    };
  }

  private static Stops result(JsonInput json, Stops stops) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals("tour")) {
        list(json, stops);
      } else {
        json.skip();
      }
    }
    return stops;
  }

  private static Stops list(JsonInput json, Stops stops) throws IOException {
    json.requireArray("the tour");
    while (json.nextElement()) {
      stops.add(json.string(), json.line());
    }
    return stops;
  }

  private static Stops features(Text text) {
    Features features = Features.read(text);
    List<String> header = features.header();
    int stop = Names.find(header, "stop");
    int place = Names.find(header, "place");
    if (stop < 0 || place < 0) {
      throw text.error("the points of a GeoJSON tour need the properties \"stop\" and \"place\"");
    }
    PackedRows rows = features.rows();
    double[] lines = features.lines();
    Stops stops = new Stops(text);
    for (int row = 0; row < rows.size(); row++) {
      stops.add(rows.cell(row, place), (int) lines[row]);
    }
    return stops.sortedBy(row -> rows.cell(row, stop));
  }
}
