package atoll.internal.formats.costs;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.text.Limits;
import java.util.Arrays;

/** Writes costs out as a table of all the legs, if that fits in memory. */
public final class FullTables {
  private FullTables() {}

  public static Matrix of(SparseCosts costs, String origin) {
    int size = costs.size();
    Limits.checkMemory(origin, (long) Double.BYTES * size * size);
    double[] full = new double[size * size];
    Arrays.fill(full, Matrix.FORBIDDEN);
    for (int place = 0; place < size; place++) {
      full[place * (size + 1)] = 0;
    }
    costs.forEachLeg((from, to, cost) -> full[from * size + to] = cost);
    return new Matrix(size, full);
  }

  /**
   * A problem whose costs do not change with time, with windows.
   *
   * @param pace the time that one unit of cost takes
   */
  public static Problem withWindows(
      Problem problem, double depart, double[] service, Windows windows, double pace) {
    int size = problem.size();
    Limits.checkMatrix(problem.name(), size);
    Limits.checkMemory(problem.name(), 2L * Double.BYTES * size * size);
    double[] legs = new double[size * size];
    double[] times = pace == 1 ? legs : new double[legs.length];
    for (int from = 0, leg = 0; from < size; from++) {
      for (int to = 0; to < size; to++, leg++) {
        legs[leg] = problem.costs().advance(0, from, to);
        times[leg] = legs[leg] * pace;
      }
    }
    return problem
        .withCosts(
            TimeBands.constant(
                depart, service, times, pace == 1 ? windows : windows.withLegCosts(legs)))
        .withPlaces(problem.places().withDisplay(problem.drawing()).withUnit(problem.unit()));
  }
}
