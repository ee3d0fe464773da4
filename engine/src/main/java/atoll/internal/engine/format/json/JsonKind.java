package atoll.internal.engine.format.json;

import atoll.internal.engine.format.text.Text;
import java.io.IOException;

/** What a JSON document holds, going by its first telling key. */
public enum JsonKind {
  TIME_DEPENDENT,
  OSRM,
  GEOJSON,
  TOUR,
  ARRAY,
  UNKNOWN;

  public static JsonKind of(Text text) {
    return Json.peek(text, JsonKind::of);
  }

  private static JsonKind of(Json json) throws IOException {
    if (json.atArray()) {
      return json.nextElement() && json.atObject() && of(json) == GEOJSON ? GEOJSON : ARRAY;
    }
    if (!json.atObject()) {
      return UNKNOWN;
    }
    JsonKind fallback = UNKNOWN;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      JsonKind kind =
          switch (key) {
            case "bands" -> TIME_DEPENDENT;
            case "durations", "distances" -> OSRM;
            case "features", "geometry", "geometries" -> GEOJSON;
            case "tour" -> TOUR;
            default -> UNKNOWN;
          };
      if (kind != UNKNOWN) {
        return kind;
      }
      fallback =
          key.equals("code")
              ? OSRM
              : key.equals("type") && json.string().endsWith("Point") ? GEOJSON : fallback;
      json.skip();
    }
    return fallback;
  }
}
