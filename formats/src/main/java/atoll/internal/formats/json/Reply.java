package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import java.util.Arrays;
import java.util.Objects;

/**
 * What the replies of routing services share: a choice of durations or distances, and a square from
 * all places to all.
 */
final class Reply {
  private Reply() {}

  /** Whether the user asked for distances, in place of durations. */
  static boolean wantsDistances(Reading reading) {
    reading.refuseMetric();
    String asked =
        Names.key(Objects.requireNonNullElse(reading.columns(), "durations"))
            .replaceFirst("^cost=", "");
    if (!asked.matches("durations?|distances?")) {
      throw reading.text().error("for this reply, --columns takes durations or distances");
    }
    return asked.startsWith("di");
  }

  static String table(boolean distances) {
    return distances ? "distances" : "durations";
  }

  /**
   * The problem of a square whose diagonal is as the service gave it.
   *
   * @param table what the costs are
   */
  static Problem problem(
      Reading reading, String service, String table, Matrix matrix, Places places) {
    int size = matrix.size();
    double typical = Arrays.stream(matrix.values()).filter(Double::isFinite).average().orElse(0);
    for (int place = 0; place < size; place++) {
      double self = matrix.values()[place * (size + 1)];
      if (Double.isFinite(self) && self > 0.1 * typical && size > 1) {
        throw differentPlaces(reading, service);
      }
    }
    clearDiagonal(matrix);
    NoRoad.settle(matrix, reading);
    reading.tell(service + " reply");
    reading.tell(Reading.count(size, "place"));
    String unit = places.unit();
    reading.tell(unit.isEmpty() ? table : table + " in " + (unit.equals("s") ? "seconds" : unit));
    reading.describe(matrix);
    return Problem.of(reading.name(), matrix).withPlaces(places);
  }

  static void clearDiagonal(Matrix matrix) {
    for (int place = 0; place < matrix.size(); place++) {
      matrix.values()[place * (matrix.size() + 1)] = 0;
    }
  }

  static InputException differentPlaces(Reading reading, String service) {
    return reading
        .text()
        .error(
            "the origins and the destinations differ; ask "
                + service
                + " for the table from all places to all, in one order");
  }
}
