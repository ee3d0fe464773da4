package atoll.internal.formats.json;

import atoll.internal.formats.text.Doubles;
import java.io.IOException;
import java.util.stream.DoubleStream;

/** Gathers the points of one GeoJSON object, whose type may follow its coordinates. */
final class Geometry {
  private final DoubleStream.Builder nested = DoubleStream.builder();
  private double[] own = new double[0];
  private String type = "";

  /** Takes one member of the object. */
  void member(JsonInput json, String key) throws IOException {
    switch (key) {
      case "type" -> type = json.string();
      case "geometry" -> child(json);
      case "geometries" -> {
        json.requireArray("geometries");
        while (json.nextElement()) {
          child(json);
        }
      }
      case "coordinates" -> {
        Doubles positions = new Doubles(json.origin());
        if (!json.atNull()) {
          positions(json, positions);
        }
        own = positions.toArray();
      }
      default -> json.skip();
    }
  }

  /**
   * Two numbers for each point; none for lines, areas and empty points. Call it once, at the
   * object's end.
   */
  double[] points() {
    if (!type.equalsIgnoreCase("Point") && !type.equalsIgnoreCase("MultiPoint")) {
      return nested.build().toArray();
    }
    return own;
  }

  private void child(JsonInput json) throws IOException {
    if (json.atNull()) {
      return;
    }
    json.requireObject("a geometry");
    Geometry child = new Geometry();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      child.member(json, key);
    }
    for (double value : child.points()) {
      nested.add(value);
    }
  }

  /** Flattens nested arrays of positions, leaving out altitudes. */
  private static void positions(JsonInput json, Doubles into) throws IOException {
    json.requireArray("coordinates");
    int numbers = 0;
    int arrays = 0;
    while (json.nextElement()) {
      if (json.atArray()) {
        arrays++;
        positions(json, into);
      } else if (numbers++ < 2) {
        into.add(json.number("coordinates"));
      } else {
        json.skip();
      }
    }
    if (numbers == 1 || (numbers > 0 && arrays > 0)) {
      throw json.error("a position must be a longitude and a latitude");
    }
  }
}
