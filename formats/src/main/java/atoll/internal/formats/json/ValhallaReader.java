package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the reply of Valhalla's matrix service, verbose or concise. */
public final class ValhallaReader {
  private static final String TABLE = "sources_to_targets";

  private ValhallaReader() {}

  public static Problem read(Reading reading) {
    boolean distances = Reply.wantsDistances(reading);
    return JsonInput.read(
        reading.text(),
        json -> {
          json.requireObject("Valhalla's reply");
          Matrix matrix = null;
          String unit = "km";
          Map<String, Waypoints> locations = new HashMap<>();
          for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            switch (key) {
              case TABLE ->
                  matrix =
                      json.atArray()
                          ? verbose(json, distances ? "distance" : "time")
                          : concise(json, Reply.table(distances));
              case "units" -> unit = json.string().startsWith("mi") ? "mi" : "km";
              case "sources", "targets" -> locations.put(key, Waypoints.read(json, key));
              default -> json.skip();
            }
          }
          if (matrix == null) {
            throw reading.text().error("Valhalla's reply has no " + Reply.table(distances));
          }
          Waypoints sources = locations.getOrDefault("sources", Waypoints.NONE);
          if (sources.differFrom(locations.getOrDefault("targets", sources))) {
            throw Reply.differentPlaces(reading, "Valhalla");
          }
          return Reply.problem(
              reading,
              "Valhalla",
              Reply.table(distances),
              matrix,
              sources.places(matrix.size()).withNames(List.of()).withUnit(distances ? unit : "s"));
        });
  }

  private static Matrix verbose(JsonInput json, String field) throws IOException {
    return json.matrix(
        TABLE,
        cell -> {
          String value = cell.flattened("each pair").get(field);
          if (value == null) {
            throw cell.error("a pair has no " + Text.quote(field));
          }
          return value.isEmpty() ? Matrix.FORBIDDEN : cell.number(field, value);
        });
  }

  private static @Nullable Matrix concise(JsonInput json, String table) throws IOException {
    json.requireObject(TABLE);
    Matrix matrix = null;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals(table)) {
        matrix = json.matrixWithDiagonal(table);
      } else {
        json.skip();
      }
    }
    return matrix;
  }
}
