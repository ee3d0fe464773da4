package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Reads the reply of computeRouteMatrix in Google's Routes API, as the service or one of its client
 * libraries writes it. Its elements come in any order, and leave out an index or a distance of 0.
 */
public final class RouteMatrixReader {
  private static final String DISTANCE = "distanceMeters";
  private static final String DURATION = "duration";

  /** No way of 0 metres takes more seconds than this. */
  private static final double LONGEST_STANDSTILL = 60;

  private final Reading reading;
  private final boolean distances;

  /** The origin, the destination and the cost of each element in turn. */
  private final Doubles legs;

  private int size;
  private boolean anyCost;

  /** The elements that have neither a route nor a word on whether there is one. */
  private int blanks;

  private int firstBlankLine;

  /** The first element with a route that lacks the cost that is wanted. */
  private int costlessLine;

  private RouteMatrixReader(Reading reading) {
    this.reading = reading;
    distances = Reply.wantsDistances(reading);
    legs = new Doubles(reading.text().origin());
  }

  public static Problem read(Reading reading) {
    return JsonInput.read(reading.text(), new RouteMatrixReader(reading)::elements).problem();
  }

  private RouteMatrixReader elements(JsonInput json) throws IOException {
    boolean listed = json.atArray();
    for (boolean more = !listed || json.nextElement();
        more;
        more = listed ? json.nextElement() : json.nextDocument()) {
      int line = json.line();
      Map<String, String> element = new HashMap<>();
      json.flattened("each element")
          .forEach(
              (key, value) -> {
                if (!value.isEmpty()) {
                  element.put(camelCase(key), value);
                }
              });
      add(json, element, line);
    }
    return this;
  }

  private void add(JsonInput json, Map<String, String> element, int line) {
    if (element.containsKey("error.code") || element.containsKey("error.message")) {
      throw json.error("Google's reply breaks off with an error" + ServiceError.words(element));
    }
    if (!element.getOrDefault("status.code", "0").equals("0")) {
      throw json.error(
          "Google gives an error for this pair"
              + ServiceError.words(element)
              + "; ask for it again");
    }
    int from = index(json, element, "originIndex");
    int to = index(json, element, "destinationIndex");
    size = Math.max(size, 1 + Math.max(from, to));
    double metres = value(json, element, DISTANCE);
    double seconds = seconds(json, element);
    double cost = distances ? metres : seconds;
    anyCost |= !Double.isNaN(cost);
    String condition = element.getOrDefault("condition", "");
    // A library that writes every field gives an unset condition, and 0 metres, where there is no
    // way.
    boolean routed =
        condition.matches("ROUTE_EXISTS|1")
            || !Double.isNaN(seconds)
            || (condition.isEmpty() ? !Double.isNaN(metres) : metres > 0);
    if (condition.matches("ROUTE_NOT_FOUND|2")) {
      cost = Matrix.FORBIDDEN;
    } else if (!routed && from != to) {
      firstBlankLine = blanks++ == 0 ? line : firstBlankLine;
      cost = Matrix.FORBIDDEN;
    } else if (Double.isNaN(cost)) {
      boolean apart = distances ? seconds > LONGEST_STANDSTILL : metres > 0;
      costlessLine = apart && costlessLine == 0 ? line : costlessLine;
      cost = 0;
    }
    legs.add(from);
    legs.add(to);
    legs.add(cost);
  }

  private Problem problem() {
    String field = Text.quote(distances ? DISTANCE : DURATION);
    String remedy =
        "; ask for it in the field mask, or give --columns "
            + (distances ? "durations" : "distances");
    if (!anyCost) {
      throw reading.text().error("no element has a " + field + remedy);
    }
    if (costlessLine > 0) {
      throw reading
          .text()
          .errorOnLine(costlessLine, "this element has a route but no " + field + remedy);
    }
    if (blanks > 0) {
      reading.guess(
          "no route is assumed for "
              + Reading.count(blanks, "element")
              + " without a "
              + field
              + ", starting on line "
              + firstBlankLine,
          "their places are at one spot",
          "ask Google again with \"condition\" in the field mask");
    }
    return Reply.problem(
        reading,
        "Google",
        Reply.table(distances),
        square(legs.toArray()),
        Places.UNNAMED.withUnit(distances ? "m" : "s"));
  }

  private Matrix square(double[] triples) {
    if (triples.length / 3 < size * (size - 1L)) {
      throw incomplete();
    }
    double[] values = new double[size * size];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < triples.length; i += 3) {
      int leg = ((int) triples[i]) * size + (int) triples[i + 1];
      if (!Double.isNaN(values[leg]) && values[leg] != triples[i + 2]) {
        throw reading
            .text()
            .error(
                "the reply has two costs from index "
                    + leg / size
                    + " to "
                    + leg % size
                    + "; if it was joined from several, count the indexes over all the places");
      }
      values[leg] = triples[i + 2];
    }
    for (int leg = 0; leg < values.length; leg++) {
      if (Double.isNaN(values[leg]) && leg % (size + 1) != 0) {
        throw incomplete();
      }
    }
    return new Matrix(size, values);
  }

  private InputException incomplete() {
    return reading
        .text()
        .error(
            "the reply lacks some of the pairs of its "
                + Reading.count(size, "place")
                + "; ask Google for the table from all places to all");
  }

  /** From {@code "90s"}, or from seconds and nanoseconds; NaN if there is no duration. */
  private static double seconds(JsonInput json, Map<String, String> element) {
    String typed = element.get(DURATION);
    if (typed != null) {
      return json.number(DURATION, typed.replaceFirst("s$", ""));
    }
    return value(json, element, "duration.seconds")
        + json.number(DURATION, element.getOrDefault("duration.nanos", "0")) / 1e9;
  }

  private static double value(JsonInput json, Map<String, String> element, String field) {
    String typed = element.get(field);
    return typed == null ? Double.NaN : json.number(field, typed);
  }

  private static int index(JsonInput json, Map<String, String> element, String field) {
    int index = Stops.whole(element.getOrDefault(field, "0"));
    if (index < 0 || index >= Limits.MATRIX_PLACES) {
      throw json.error(field + " must be a whole number from 0 to " + (Limits.MATRIX_PLACES - 1));
    }
    return index;
  }

  private static String camelCase(String key) {
    int gap = key.indexOf('_');
    return gap < 0 || gap + 1 == key.length()
        ? key
        : key.substring(0, gap)
            + key.substring(gap + 1, gap + 2).toUpperCase(Locale.ROOT)
            + key.substring(gap + 2);
  }
}
