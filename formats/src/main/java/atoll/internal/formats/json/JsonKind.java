package atoll.internal.formats.json;

import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** What a JSON document holds, going by its first telling key. */
public enum JsonKind {
  TIME_DEPENDENT,
  COST_TABLES,
  GEOJSON,
  VALHALLA,
  GOOGLE_MATRIX,
  GOOGLE_ROUTES,
  VROOM,
  TOUR,
  ERROR,
  ARRAY,
  UNKNOWN;

  public static JsonKind of(Text text) {
    return JsonInput.peek(text, JsonKind::of);
  }

  private static JsonKind of(JsonInput json) throws IOException {
    boolean listed = json.atArray();
    JsonKind first = listed && !json.nextElement() ? UNKNOWN : ofObject(json);
    // Google leaves out an index of 0, so one element of its reply has neither.
    if (first == UNKNOWN
        && json.atEndOfObject()
        && (listed ? json.nextElement() : json.nextDocument())) {
      first = ofObject(json) == GOOGLE_ROUTES ? GOOGLE_ROUTES : UNKNOWN;
    }
    return !listed || first == GEOJSON || first == GOOGLE_ROUTES || first == ERROR ? first : ARRAY;
  }

  private static JsonKind ofObject(JsonInput json) throws IOException {
    if (!json.atObject()) {
      return UNKNOWN;
    }
    JsonKind fallback = UNKNOWN;
    Set<String> marks = new HashSet<>();
    boolean onlyError = true;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      JsonKind kind =
          switch (key) {
            case "bands" -> TIME_DEPENDENT;
            case "durations", "distances" -> json.atArrayOfArrays() ? COST_TABLES : UNKNOWN;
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
      switch (key) {
        case "code" -> fallback = json.string().equals("Ok") ? COST_TABLES : fallback;
        case "type" -> fallback = json.string().endsWith("Point") ? GEOJSON : fallback;
        case "origin_index", "destination_index" -> marks.add("index");
        case "condition" -> marks.add(key);
        default -> {}
      }
      if (ServiceError.CAUSES.contains(key)) {
        marks.add("cause");
      } else if (key.equals("rows") && json.atArray()) {
        onlyError &= json.skipArray().values() == 0;
      } else {
        onlyError &= ServiceError.DETAILS.contains(key);
      }
      json.skip();
    }
    if (fallback != UNKNOWN) {
      return fallback;
    }
    return marks.containsAll(Set.of("index", "condition"))
        ? GOOGLE_ROUTES
        : onlyError && marks.contains("cause") ? ERROR : UNKNOWN;
  }
}
