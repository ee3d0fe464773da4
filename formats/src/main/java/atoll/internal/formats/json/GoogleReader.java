package atoll.internal.formats.json;

import atoll.internal.engine.problem.Limits;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads the replies of Google's Distance Matrix API, and of computeRouteMatrix in its Routes API.
 */
public final class GoogleReader {
  private static final String GOOGLE = "Google";

  private GoogleReader() {}

  public static Problem distanceMatrix(Reading reading) {
    boolean distances = Reply.wantsDistances(reading);
    String status =
        JsonInput.peek(
            reading.text(), json -> json.flattened("Google's reply").getOrDefault("status", "OK"));
    if (!status.equals("OK")) {
      throw reading.text().error("this is Google's error " + Text.quote(status) + ", not a table");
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
              matrix,
              Places.named(addresses.values().stream().findFirst().orElse(List.of()))
                  .withUnit(distances ? "m" : "s"));
        });
  }

  /** Its elements come in any order. An index or a cost of 0 may be left out. */
  public static Problem routeMatrix(Reading reading) {
    boolean distances = Reply.wantsDistances(reading);
    String field = distances ? "distanceMeters" : "duration";
    Doubles legs = new Doubles(reading.text().origin());
    boolean anyCost =
        JsonInput.read(
            reading.text(),
            json -> {
              boolean listed = json.atArray();
              boolean found = false;
              for (boolean more = !listed || json.nextElement();
                  more;
                  more = listed ? json.nextElement() : json.nextDocument()) {
                Map<String, String> element = json.flattened("each element");
                if (!element.getOrDefault("status.code", "0").equals("0")) {
                  throw json.error(
                      "Google gives an error for this pair: "
                          + Text.quote(element.getOrDefault("status.message", ""))
                          + "; ask for it again");
                }
                legs.add(index(json, element, "originIndex"));
                legs.add(index(json, element, "destinationIndex"));
                legs.add(
                    "ROUTE_NOT_FOUND".equals(element.get("condition"))
                        ? Matrix.FORBIDDEN
                        : json.number(
                            field, element.getOrDefault(field, "0").replaceFirst("s$", "")));
                found |= element.containsKey(field);
              }
              return found;
            });
    if (!anyCost) {
      throw reading
          .text()
          .error(
              "no element has a "
                  + Text.quote(field)
                  + "; ask for it in the field mask, or give --columns "
                  + (distances ? "durations" : "distances"));
    }
    return Reply.problem(
        reading,
        GOOGLE,
        square(legs.toArray(), reading),
        Places.UNNAMED.withUnit(distances ? "m" : "s"));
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

  private static int index(JsonInput json, Map<String, String> element, String field) {
    int index = Stops.whole(element.getOrDefault(field, "0"));
    if (index < 0 || index >= Limits.MATRIX_PLACES) {
      throw json.error(field + " must be a whole number from 0 to " + (Limits.MATRIX_PLACES - 1));
    }
    return index;
  }

  private static Matrix square(double[] legs, Reading reading) {
    int size =
        1
            + (int)
                IntStream.range(0, legs.length)
                    .filter(i -> i % 3 < 2)
                    .mapToDouble(i -> legs[i])
                    .max()
                    .orElse(0);
    InputException incomplete =
        reading
            .text()
            .error(
                "the reply lacks some of the pairs of its "
                    + Reading.count(size, "place")
                    + "; ask Google for the table from all places to all");
    if (legs.length / 3 < size * (size - 1L)) {
      throw incomplete;
    }
    double[] values = new double[size * size];
    Arrays.setAll(values, leg -> leg % (size + 1) == 0 ? 0 : Double.NaN);
    for (int i = 0; i < legs.length; i += 3) {
      values[((int) legs[i]) * size + (int) legs[i + 1]] = legs[i + 2];
    }
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw incomplete;
    }
    return new Matrix(size, values);
  }
}
