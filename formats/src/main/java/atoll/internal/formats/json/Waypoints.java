package atoll.internal.formats.json;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sources or the destinations in the reply of a routing service.
 *
 * @param locations a latitude and a longitude for those that have them
 */
record Waypoints(List<String> names, double[] locations) {
  static final Waypoints NONE = new Waypoints(List.of(), new double[0]);

  /**
   * Reads a list of names, or of objects with a {@code location} or with {@code lat} and {@code
   * lon}.
   */
  static Waypoints read(JsonInput json, String what) throws IOException {
    if (json.atNull()) {
      return NONE;
    }
    List<String> names = new ArrayList<>();
    Doubles locations = new Doubles(json.origin());
    json.requireArray(what);
    list(json, what, names, locations);
    return new Waypoints(List.copyOf(names), locations.toArray());
  }

  /** Whether these are other places, as far as both lists tell. */
  boolean differFrom(Waypoints others) {
    return (locations.length > 0 && others.locations.length > 0)
        ? !Arrays.equals(locations, others.locations)
        : (named() && others.named() && !names.equals(others.names));
  }

  Places places(int size) {
    return Places.named(names)
        .withDisplay(
            locations.length == 2 * size ? new Points(2, locations, Metric.GREAT_CIRCLE) : null);
  }

  private boolean named() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }

  private static void list(JsonInput json, String what, List<String> names, Doubles locations)
      throws IOException {
    while (json.nextElement()) {
      Limits.checkMatrix(json.origin(), names.size() + 1L);
      if (json.atArray()) {
        // Older Valhalla servers wrap the list in another.
        list(json, what, names, locations);
      } else if (json.atString()) {
        names.add(Names.tidy(json.string()));
      } else {
        String place = "place " + (names.size() + 1) + " of the " + what;
        requireFound(json, place);
        json.requireObject("each of the " + what);
        names.add(waypoint(json, place, locations));
      }
    }
  }

  /** Adds the location, if there is one, and gives the name. */
  private static String waypoint(JsonInput json, String place, Doubles locations)
      throws IOException {
    String name = "";
    double[] lonLat = {Double.NaN, Double.NaN};
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "name" -> name = Names.tidy(json.string());
        case "lon", "lat" -> {
          requireFound(json, place);
          lonLat[key.equals("lon") ? 0 : 1] = json.number(key);
        }
        case "location" -> {
          requireFound(json, place);
          lonLat = json.numbers("a location");
        }
        default -> json.skip();
      }
    }
    if (lonLat.length != 2 || Double.isNaN(lonLat[0]) != Double.isNaN(lonLat[1])) {
      throw json.error("a location must be a longitude and a latitude");
    }
    if (!Double.isNaN(lonLat[0])) {
      locations.add(lonLat[1]);
      locations.add(lonLat[0]);
    }
    return name;
  }

  private static void requireFound(JsonInput json, String place) {
    if (json.atNull()) {
      throw json.error(
          "the location of "
              + place
              + " is null, which a routing service gives when it finds no road nearby;"
              + " move that place or leave it out, and ask again");
    }
  }
}
