package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.formats.costs.Detours;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The network of Kurihara's paper, from its Tables 1 and 2. A leg that is no road takes the
 * shortest way.
 */
final class Kurihara {
  /**
   * A line for each place from 1, with its roads: where to, and the tenths of an hour before noon
   * and after.
   */
  private static final String ROADS =
      """
      2 7 7, 6 8 8, 7 6 4
      1 7 7, 3 8 8, 8 5 2
      2 8 8, 4 7 7, 9 3 2
      3 7 7, 5 7 7, 10 4 2
      4 7 7, 6 7 7, 11 2 2
      1 8 8, 5 7 7, 12 4 4
      1 4 6, 8 4 4, 12 6 6, 13 6 6
      2 2 5, 7 4 4, 9 8 8, 13 4 3
      3 2 3, 8 8 8, 10 4 4, 14 7 7
      4 2 4, 9 4 4, 11 5 5, 14 6 6
      5 1 1, 10 5 5, 12 6 6, 14 5 4
      6 3 3, 7 7 6, 11 6 6, 13 9 9
      7 6 6, 8 3 4, 12 9 9
      9 7 7, 10 6 6, 11 4 5
      """;

  private static final int PLACES = 14;

  /** The tour leaves at 08:00. */
  private static final double NOON = 4;

  private Kurihara() {}

  /** The problem of the paper's first experiment. */
  static Problem timed(String name) {
    double[][] times = {hours(1).values(), hours(0).values()};
    return Problem.of(name, new TimeBands(0, new double[PLACES], new double[] {0, NOON}, times))
        .withPlaces(Places.UNNAMED.withUnit("h"));
  }

  /** That of its second, in which each road has the mean of its two times. */
  static Problem averaged(String name) {
    return Problem.of(name, hours(0.5)).withPlaces(Places.UNNAMED.withUnit("h"));
  }

  private static Matrix hours(double morningShare) {
    double[] values = new double[PLACES * PLACES];
    Arrays.fill(values, Matrix.FORBIDDEN);
    List<String> lines = ROADS.lines().toList();
    for (int from = 0; from < PLACES; from++) {
      values[from * PLACES + from] = 0;
      for (String road : lines.get(from).split(", ", -1)) {
        int[] figures = Stream.of(road.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        values[from * PLACES + figures[0] - 1] =
            morningShare * figures[1] + (1 - morningShare) * figures[2];
      }
    }
    // Tenths and their halves add up exactly.
    Matrix matrix = new Matrix(PLACES, values);
    Detours.fill(matrix, "kurihara");
    Arrays.setAll(values, leg -> values[leg] / 10);
    return matrix;
  }
}
