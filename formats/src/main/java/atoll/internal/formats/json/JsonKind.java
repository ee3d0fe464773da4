package atoll.internal.formats.json;

import atoll.internal.formats.text.Text;
import java.io.IOException;

/** What a JSON document holds, going by its first telling key. */
public enum JsonKind {
  TIME_DEPENDENT,
  OSRM,
  GEOJSON,
  VALHALLA,
  GOOGLE_MATRIX,
  GOOGLE_ROUTES,
  VROOM,
  TOUR,
  ARRAY,
  UNKNOWN;

  public static JsonKind of(Text text) {
    return JsonInput.peek(text, JsonKind::of);
  }

  private static JsonKind of(JsonInput json) throws IOException {
    if (json.atArray()) {
      JsonKind first = json.nextElement() && json.atObject() ? of(json) : ARRAY;
      return first == GEOJSON || first == GOOGLE_ROUTES ? first : ARRAY;
    }
    if (!json.atObject()) {
      return UNKNOWN;
    }
    JsonKind fallback = UNKNOWN;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      JsonKind kind =
          switch (key) {
            case "bands" -> TIME_DEPENDENT;
            case "durations", "distances" -> json.atArray() ? OSRM : UNKNOWN;
            case "sources_to_targets" -> VALHALLA;
            case "origin_addresses", "destination_addresses" -> GOOGLE_MATRIX;
            case "originIndex", "destinationIndex" -> GOOGLE_ROUTES;
            case "jobs", "shipments" -> json.atArray() ? VROOM : UNKNOWN;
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
