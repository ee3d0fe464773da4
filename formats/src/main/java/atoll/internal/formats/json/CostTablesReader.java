package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.text.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a document with square tables under keys such as {@code durations} and {@code distances}:
 * the reply of OSRM, GraphHopper or openrouteservice, or a user's own. Only a service's marks say
 * what the units are.
 */
public final class CostTablesReader {
  private static final String OSRM = "OSRM";
  private static final String DISTANCES = "distances";
  private static final List<String> TIMES = List.of("durations", "times");

  private final Reading reading;
  private final Constraints constraints = new Constraints();

  /** The keys of the tables. */
  private final List<String> tables = new ArrayList<>();

  private Waypoints sources = Waypoints.NONE;
  private Waypoints destinations = Waypoints.NONE;

  /** Who wrote the document, or "" if nothing tells. */
  private String service = "";

  private String distanceUnit = "m";

  private CostTablesReader(Reading reading) {
    this.reading = reading;
  }

  public static Problem read(Reading reading) {
    reading.refuseMetric();
    return JsonInput.read(reading.text(), new CostTablesReader(reading)::outline).problem();
  }

  /** Reads all but the tables, so that only the one that counts takes memory. */
  private CostTablesReader outline(JsonInput json) throws IOException {
    json.requireObject("an OSRM table");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "durations", DISTANCES -> {
          if (!json.atNull()) {
            tables.add(key);
          }
          json.skip();
        }
        case "sources" -> sources = Waypoints.read(json, key);
        case "destinations" -> destinations = Waypoints.read(json, key);
        case "code" -> service = json.string().equalsIgnoreCase("Ok") ? OSRM : service;
        default -> other(json, key);
      }
    }
    constraints.report(reading);
    return this;
  }

  private void other(JsonInput json, String key) throws IOException {
    if (json.atObject() && (key.equals("info") || key.equals("metadata"))) {
      Map<String, String> about = json.flattened(key);
      if ("matrix".equals(about.get("service"))) {
        service = "openrouteservice";
        distanceUnit = Units.typed(about.getOrDefault("query.units", "m"));
      } else if (about.containsKey("took") || about.containsKey("copyrights")) {
        service = "GraphHopper";
      }
    } else if (!json.atArrayOfArrays() || Constraints.knows(key)) {
      constraints.note(key, json.string());
    } else if (json.skipArray().square()) {
      tables.add(key);
    }
  }

  private Problem problem() {
    String key = choose();
    Matrix matrix = JsonInput.peek(reading.text(), json -> table(json, key));
    if (sources.differFrom(destinations)) {
      throw reading
          .text()
          .error(
              "the sources and the destinations differ; ask "
                  + (service.isEmpty() ? "" : service + " ")
                  + "for the table from all places to all");
    }
    Waypoints stops = sources.names().isEmpty() ? destinations : sources;
    Places places = stops.places(matrix.size());
    Problem problem = service.isEmpty() ? own(key, matrix, places) : reply(key, matrix, places);
    return Labels.addTo(problem, reading, List.of(key));
  }

  private Problem own(String key, Matrix matrix, Places places) {
    Reply.clearDiagonal(matrix);
    NoRoad.settle(matrix, reading);
    reading.tell("JSON matrix under " + Text.quote(key));
    reading.tell(Reading.count(matrix.size(), "place"));
    reading.describe(matrix);
    return Problem.of(reading.name(), matrix).withPlaces(places);
  }

  private Problem reply(String key, Matrix matrix, Places places) {
    if (service.equals(OSRM)) {
      liftNegatives(matrix);
    }
    String unit = TIMES.contains(key) ? "s" : key.equals(DISTANCES) ? distanceUnit : "";
    return Reply.problem(reading, service, key, matrix, places.withUnit(unit));
  }

  /** The table that the user named, or else the first of the usual ones. */
  private String choose() {
    Optional<String> asked =
        Optional.ofNullable(reading.columns())
            .or(() -> Optional.ofNullable(reading.table()))
            .map(typed -> Names.key(typed).replaceFirst("^cost=", ""));
    List<String> usual =
        service.isEmpty()
            ? List.of("durations", DISTANCES, "times")
            : List.of("durations", "times", DISTANCES);
    Stream<String> wanted =
        asked
            .map(key -> Stream.concat(Stream.of(key, key + "s"), synonyms(key)))
            .orElseGet(usual::stream);
    String key =
        wanted
            .flatMap(name -> tables.stream().filter(table -> Names.key(table).equals(name)))
            .findFirst()
            .orElseThrow(
                () ->
                    reading
                        .text()
                        .error(
                            "there is no table "
                                + Text.quote(asked.orElse("durations"))
                                + (tables.isEmpty()
                                    ? "; an OSRM table has durations or distances"
                                    : "; --columns takes " + quoted(tables.stream()))));
    if (asked.isEmpty() && service.isEmpty() && tables.size() > 1) {
      reading.guess(
          "the table under " + Text.quote(key) + " is read, and no other",
          quoted(tables.stream().filter(table -> !table.equals(key))) + " is meant",
          "name it with --columns");
    }
    return key;
  }

  private static Stream<String> synonyms(String key) {
    return key.matches("(duration|time)s?") ? TIMES.stream() : Stream.empty();
  }

  private static String quoted(Stream<String> keys) {
    return keys.map(Text::quote).collect(Collectors.joining(" or "));
  }

  private static Matrix table(JsonInput json, String key) throws IOException {
    while (!key.equals(json.nextKey())) {
      json.skip();
    }
    return json.matrixWithDiagonal(key);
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
}
