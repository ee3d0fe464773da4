package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the reply of Google's Distance Matrix API. */
public final class DistanceMatrixReader {
  private static final String GOOGLE = "Google";

  private DistanceMatrixReader() {}

  public static Problem read(Reading reading) {
    boolean distances = Reply.wantsDistances(reading);
    Map<String, String> reply =
        JsonInput.peek(reading.text(), json -> json.flattened("Google's reply"));
    String status = reply.getOrDefault("status", "OK");
    if (!status.equals("OK")) {
      throw reading
          .text()
          .error(
              "this is Google's error "
                  + Text.quote(status)
                  + ", not a table"
                  + ServiceError.words(reply));
    }
    return JsonInput.read(
        reading.text(),
        json -> {
          Matrix matrix = null;
          Map<String, List<String>> addresses = new HashMap<>();
          for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            switch (key) {
              case "rows" -> matrix = json.matrix(key, element -> cost(element, distances));
              case "origin_addresses", "destination_addresses" ->
                  addresses.put(key, json.names(key));
              default -> json.skip();
            }
          }
          if (matrix == null) {
            throw reading.text().error("Google's reply has no \"rows\"");
          }
          if (Set.copyOf(addresses.values()).size() > 1) {
            throw Reply.differentPlaces(reading, GOOGLE);
          }
          return Reply.problem(
              reading,
              GOOGLE,
              Reply.table(distances),
              matrix,
              Places.named(addresses.values().stream().findFirst().orElse(List.of()))
                  .withUnit(distances ? "m" : "s"));
        });
  }

  private static double cost(JsonInput json, boolean distances) throws IOException {
    Map<String, String> element = json.flattened("each element");
    if (!element.getOrDefault("status", "OK").equals("OK")) {
      return Matrix.FORBIDDEN;
    }
    // A reply has the time in traffic only if that was asked for.
    String field =
        distances
            ? "distance.value"
            : element.containsKey("duration_in_traffic.value")
                ? "duration_in_traffic.value"
                : "duration.value";
    return json.number(field, element.getOrDefault(field, ""));
  }
}
