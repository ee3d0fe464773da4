package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.Arrays;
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
          Map<String, double[]> locations = new HashMap<>();
          for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            switch (key) {
              case TABLE ->
                  matrix =
                      json.atArray()
                          ? verbose(json, distances ? "distance" : "time")
                          : concise(json, distances ? "distances" : "durations");
              case "units" -> unit = json.string().startsWith("mi") ? "mi" : "km";
              case "sources", "targets" -> locations.put(key, locations(json));
              default -> json.skip();
            }
          }
          if (matrix == null) {
            throw reading
                .text()
                .error("Valhalla's reply has no " + (distances ? "distances" : "durations"));
          }
          double[] sources = locations.getOrDefault("sources", new double[0]);
          if (!Arrays.equals(sources, locations.getOrDefault("targets", sources))) {
            throw Reply.differentPlaces(reading, "Valhalla");
          }
          Points display =
              sources.length == 2 * matrix.size()
                  ? new Points(2, sources, Metric.GREAT_CIRCLE)
                  : null;
          return Reply.problem(
              reading,
              "Valhalla",
              matrix,
              new Places(List.of(), display, List.of(), List.of())
                  .withUnit(distances ? unit : "s"));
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
        matrix = json.matrix(table, cell -> cell.atNull() ? Matrix.FORBIDDEN : cell.number(table));
      } else {
        json.skip();
      }
    }
    return matrix;
  }

  /** Latitudes and longitudes in turn. Older servers wrap the list in another. */
  private static double[] locations(JsonInput json) throws IOException {
    json.requireArray("the locations");
    Doubles all = new Doubles(json.origin());
    while (json.nextElement()) {
      if (json.atArray()) {
        Arrays.stream(locations(json)).forEach(all::add);
      } else {
        Map<String, String> location = json.flattened("a location");
        all.add(json.number("lat", location.getOrDefault("lat", "")));
        all.add(json.number("lon", location.getOrDefault("lon", "")));
      }
    }
    return all.toArray();
  }
}
