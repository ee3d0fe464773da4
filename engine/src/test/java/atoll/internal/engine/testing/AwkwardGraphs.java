package atoll.internal.engine.testing;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Seeded problems of every kind that a graph algorithm has to survive. */
public final class AwkwardGraphs {
  /** How the costs are laid out. */
  public enum Shape {
    UNIFORM,
    CLUSTERED,
    IDENTICAL,
    DUPLICATES,
    ROW,
    LINE,
    SPACE,
    GLOBE,
    GEO,
    MANHATTAN,
    MAXIMUM,
    ATT,
    MATRIX,
    NEGATIVE_FRACTIONS,
    FORBIDDEN,
    ASYMMETRIC,
    ASYMMETRIC_FORBIDDEN
  }

  private AwkwardGraphs() {}

  public static Graph graph(Problem problem) {
    return (Graph) Reduction.of(problem).instance();
  }

  /** A round trip with no fixed edge. */
  public static Graph plain(Shape shape, int size, Rng rng) {
    return graph(Problem.of("plain", costs(shape, size, rng)));
  }

  /** A problem with a random route and random fixed edges. Visiting 0, 1, 2… is always allowed. */
  public static Problem problem(Shape shape, int size, Rng rng) {
    Problem problem = Problem.of("awkward", costs(shape, size, rng));
    if (size > 1 && rng.nextBoolean()) {
      problem =
          problem.withRoute(
              new Route(
                  true,
                  rng.nextBoolean() ? 0 : Route.ANY,
                  rng.nextBoolean() ? size - 1 : Route.ANY));
    }
    double share = size < 3 ? 0 : new double[] {0, 0, 0.2, 0.7, 1}[rng.nextInt(5)];
    return problem.withFixedEdges(
        IntStream.range(0, problem.route().open() ? size - 1 : size)
            .filter(place -> rng.nextDouble() < share)
            .flatMap(place -> IntStream.of(place, (place + 1) % size))
            .toArray());
  }

  public static Costs costs(Shape shape, int size, Rng rng) {
    return switch (shape) {
      case UNIFORM -> points(size, 2, Metric.EUCLIDEAN, rng::nextDouble);
      case CLUSTERED ->
          points(size, 2, Metric.CEILED_EUCLIDEAN, () -> 1e5 * rng.nextInt(3) + rng.nextInt(999));
      case IDENTICAL -> points(size, 2, Metric.ROUNDED_EUCLIDEAN, () -> 7);
      case DUPLICATES -> points(size, 2, Metric.ROUNDED_EUCLIDEAN, () -> 10.0 * rng.nextInt(4));
      case ROW ->
          new Points(
              2,
              IntStream.range(0, 2 * size).mapToDouble(i -> i % 2 * rng.nextDouble()).toArray(),
              Metric.EUCLIDEAN);
      case LINE ->
          points(size, 1, Metric.EUCLIDEAN, () -> Math.scalb(rng.nextDouble(), -rng.nextInt(200)));
      case SPACE -> points(size, 5, Metric.EUCLIDEAN, rng::nextDouble);
      case GLOBE -> points(size, 2, Metric.GREAT_CIRCLE, () -> 180 * rng.nextDouble() - 90);
      case GEO -> points(size, 2, Metric.GEO, () -> rng.nextInt(5) + rng.nextInt(60) / 100.0);
      case MANHATTAN -> points(size, 3, Metric.ROUNDED_MANHATTAN, () -> 50 * rng.nextDouble());
      case MAXIMUM -> points(size, 2, Metric.MAXIMUM, () -> 1e12 * rng.nextDouble());
      case ATT -> points(size, 2, Metric.ATT, () -> 900 * rng.nextDouble());
      case MATRIX -> matrix(size, true, 0, rng, () -> rng.nextInt(20));
      case NEGATIVE_FRACTIONS -> matrix(size, true, 0, rng, () -> rng.nextDouble() - 0.7);
      case FORBIDDEN -> matrix(size, true, 0.5, rng, () -> rng.nextInt(100));
      case ASYMMETRIC -> matrix(size, false, 0, rng, () -> rng.nextInt(100) - 10);
      case ASYMMETRIC_FORBIDDEN -> matrix(size, false, 0.5, rng, rng::nextDouble);
    };
  }

  private static Points points(int size, int dimensions, Metric metric, DoubleSupplier coordinate) {
    double[] coordinates = new double[size * dimensions];
    Arrays.setAll(coordinates, i -> coordinate.getAsDouble());
    return new Points(dimensions, coordinates, metric);
  }

  private static Matrix matrix(
      int size, boolean symmetric, double gaps, Rng rng, DoubleSupplier cost) {
    double[] values = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        boolean needed = (a + 1) % size == b || (b + 1) % size == a;
        double value = !needed && rng.nextDouble() < gaps ? Matrix.FORBIDDEN : cost.getAsDouble();
        values[a * size + b] = symmetric && b < a ? values[b * size + a] : value;
      }
    }
    return new Matrix(size, values);
  }
}
