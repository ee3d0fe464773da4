package atoll.internal.formats.tsplib;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of EDGE_WEIGHT_TYPE that Atoll reads. */
enum WeightType {
  EXPLICIT(0, null),
  EUC_2D(2, Metric.ROUNDED_EUCLIDEAN),
  EUC_3D(3, Metric.ROUNDED_EUCLIDEAN),
  MAX_2D(2, Metric.ROUNDED_MAXIMUM),
  MAX_3D(3, Metric.ROUNDED_MAXIMUM),
  MAN_2D(2, Metric.ROUNDED_MANHATTAN),
  MAN_3D(3, Metric.ROUNDED_MANHATTAN),
  CEIL_2D(2, Metric.CEILED_EUCLIDEAN),
  GEO(2, Metric.GEO),
  GEOM(2, Metric.GEOM),
  ATT(2, Metric.ATT);

  private final int dimensions;
  private final @Nullable Metric metric;

  WeightType(int dimensions, @Nullable Metric metric) {
    this.dimensions = dimensions;
    this.metric = metric;
  }

  static WeightType of(Text text, Keyword line) {
    for (WeightType type : values()) {
      if (type.name().equals(line.choice())) {
        return type;
      }
    }
    throw text.errorAt(
        line.offset(),
        "EDGE_WEIGHT_TYPE "
            + Text.quote(line.value())
            + " is not supported; Atoll reads "
            + Arrays.toString(values()));
  }

  /**
   * The nodes under the file's metric, or under the one that {@code --metric} puts in its place.
   */
  static Points points(@Nullable WeightType type, NodeSection nodes, Reading reading) {
    Metric asked = reading.metric();
    Metric metric = asked != null ? asked : type == null ? null : type.metric;
    if (metric == null) {
      throw reading.text().error("there is no EDGE_WEIGHT_TYPE; add one, or give --metric");
    }
    if (type != null && type.dimensions != nodes.dimensions()) {
      throw reading.text().error(type + " needs " + type.dimensions + " coordinates for each node");
    }
    double[] coordinates = nodes.coordinates();
    reading.tell(asked == null ? String.valueOf(type) : Reading.distances(asked));
    boolean decimal = type == GEO && looksDecimal(coordinates);
    if (decimal && asked == null) {
      reading.guess(
          "GEO takes 59.54 for 59 degrees and 54 minutes, but many coordinates here have 60 minutes or more",
          "they are decimal degrees",
          "give --metric great-circle");
    } else if (decimal && metric == Metric.GREAT_CIRCLE) {
      reading.guess(
          "the coordinates are read as decimal degrees, since many would have 60 minutes or more",
          "they are degrees and minutes as GEO says",
          "give --metric geo");
    } else if (type == GEO && metric == Metric.GREAT_CIRCLE) {
      for (int i = 0; i < coordinates.length; i++) {
        double degrees = (double) (long) coordinates[i];
        coordinates[i] = degrees + (coordinates[i] - degrees) * 100 / 60;
      }
      reading.tell("coordinates as degrees and minutes");
    }
    return reading.points(nodes.dimensions(), coordinates, metric);
  }

  /** Two in five decimal fractions would be impossible minutes. A few are slips. */
  private static boolean looksDecimal(double[] coordinates) {
    return 8 * Arrays.stream(coordinates).filter(value -> Math.abs(value % 1) > 0.6001).count()
        > coordinates.length;
  }

  /** The coordinates of a node; 0 for any number. */
  int dimensions() {
    return dimensions;
  }

  @Nullable Metric metric() {
    return metric;
  }
}
