package atoll.internal.formats.json;

import atoll.internal.engine.problem.Limits;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the answer of OSRM's table service: its durations, or else its distances. */
public final class OsrmReader {
  /** The sources or the destinations, with a latitude and a longitude for those that have them. */
  private record Waypoints(List<String> names, double[] locations) {
    static final Waypoints NONE = new Waypoints(List.of(), new double[0]);
  }

  private final Reading reading;
  private final Map<String, Matrix> tables = new HashMap<>();
  private Waypoints sources = Waypoints.NONE;
  private Waypoints destinations = Waypoints.NONE;
  private String code = "Ok";

  /** Other programs use the same keys, but neither its code nor its units. */
  private boolean fromOsrm;

  private final Constraints constraints = new Constraints();

  private OsrmReader(Reading reading) {
    this.reading = reading;
  }

  public static Problem read(Reading reading) {
    reading.refuseMetric();
    return JsonInput.read(reading.text(), new OsrmReader(reading)::document);
  }

  private Problem document(JsonInput json) throws IOException {
    json.requireObject("an OSRM table");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "durations", "distances" -> tables.put(key, json.matrix(key));
        case "sources" -> sources = waypoints(json, key);
        case "destinations" -> destinations = waypoints(json, key);
        case "code" -> {
          code = json.string();
          fromOsrm = true;
        }
        default -> constraints.note(key, json.string());
      }
    }
    constraints.report(reading);
    return problem();
  }

  private Problem problem() {
    Text text = reading.text();
    if (tables.isEmpty() && !code.equalsIgnoreCase("Ok")) {
      throw text.error("this is OSRM's error " + Text.quote(code) + ", not a table");
    }
    String asked = reading.columns();
    String key =
        asked != null
            ? Names.key(asked)
            : tables.keySet().equals(Set.of("distances")) ? "distances" : "durations";
    Matrix matrix = tables.get(key);
    if (matrix == null) {
      throw text.error(
          "there is no table " + Text.quote(key) + "; an OSRM table has durations or distances");
    }
    if (sources.locations().length > 0
        && destinations.locations().length > 0
        && !Arrays.equals(sources.locations(), destinations.locations())) {
      throw text.error(
          "the sources and the destinations differ; ask OSRM for the table from all places to all");
    }
    if (fromOsrm) {
      liftNegatives(matrix);
    }
    NoRoad.settle(matrix, reading);
    reading.tell("OSRM table");
    reading.tell(Reading.count(matrix.size(), "place"));
    reading.tell(key.equals("durations") ? "durations in seconds" : "distances in metres");
    reading.describe(matrix);
    Waypoints stops = sources.names().isEmpty() ? destinations : sources;
    Points display =
        stops.locations().length == 2 * matrix.size()
            ? new Points(2, stops.locations(), Metric.GREAT_CIRCLE)
            : null;
    return Problem.of(reading.name(), matrix)
        .withPlaces(
            new Places(stops.names(), display, List.of(), List.of())
                .withUnit(!fromOsrm ? "" : key.equals("durations") ? "s" : "m"));
  }

  /** OSRM gives small negative values between places that it snaps to one spot. */
  private void liftNegatives(Matrix matrix) {
    double[] values = matrix.values();
    long negative = Arrays.stream(values).filter(value -> value < 0).count();
    if (negative > 0 && reading.noRoad() == null) {
      Arrays.setAll(values, leg -> Math.max(0, values[leg]));
      reading.warn(
          "the table has "
              + Reading.count(negative, "negative value")
              + ", which no road can have; each is read as 0");
    }
  }

  private static Waypoints waypoints(JsonInput json, String what) throws IOException {
    if (json.atNull()) {
      return Waypoints.NONE;
    }
    json.requireArray(what);
    List<String> names = new ArrayList<>();
    Doubles locations = new Doubles(json.origin());
    while (json.nextElement()) {
      Limits.checkMatrix(json.origin(), names.size() + 1L);
      json.requireObject("each of the " + what);
      String name = "";
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        switch (key) {
          case "name" -> name = Names.tidy(json.string());
          case "location" -> {
            double[] position = json.numbers("a location");
            if (position.length != 2) {
              throw json.error("a location must be a longitude and a latitude");
            }
            locations.add(position[1]);
            locations.add(position[0]);
          }
          default -> json.skip();
        }
      }
      names.add(name);
    }
    return new Waypoints(List.copyOf(names), locations.toArray());
  }
}
