package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.formats.text.Limits;
import java.util.Arrays;

/** Gives each forbidden leg the time of the shortest way through other places (Floyd-Warshall). */
final class PassThrough {
  private PassThrough() {}

  /** Changes the band in place. A stated time stands even where a detour is quicker. */
  static void resolve(Matrix band, String origin) {
    double[] times = band.values();
    if (Arrays.stream(times).allMatch(Double::isFinite)) {
      return;
    }
    int size = band.size();
    Limits.checkMemory(origin, (long) Double.BYTES * times.length);
    double[][] shortest = new double[size][];
    Arrays.setAll(shortest, from -> Arrays.copyOfRange(times, from * size, (from + 1) * size));
    for (int via = 0; via < size; via++) {
      for (double[] row : shortest) {
        if (row[via] != Matrix.FORBIDDEN) {
          relax(row, row[via], shortest[via]);
        }
      }
    }
    for (int leg = 0; leg < times.length; leg++) {
      if (times[leg] == Matrix.FORBIDDEN) {
        times[leg] = shortest[leg / size][leg % size];
      }
    }
  }

  private static void relax(double[] row, double toVia, double[] fromVia) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(row[to], toVia + fromVia[to]);
    }
  }
}
