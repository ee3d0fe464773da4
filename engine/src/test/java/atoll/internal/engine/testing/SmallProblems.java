package atoll.internal.engine.testing;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Random problems of every kind, and the brute force that answers them. */
public final class SmallProblems {
  private SmallProblems() {}

  /** Costs from 0 to {@code scale}, with about the given share of the legs forbidden. */
  public static Matrix matrix(
      int size, boolean symmetric, double forbidden, double scale, Rng rng) {
    double[] values = new double[size * size];
    for (int cell = 0; cell < values.length; cell++) {
      int mirror = cell % size * size + cell / size;
      double cost = rng.nextDouble() < forbidden ? Matrix.FORBIDDEN : scale * rng.nextDouble();
      values[cell] = symmetric && mirror < cell ? values[mirror] : cost;
    }
    return new Matrix(size, values);
  }

  /** Points in a box of the given side, or anywhere on the globe. */
  public static Points points(int size, Metric metric, int dimensions, double side, Rng rng) {
    double[] xs = new double[size * dimensions];
    Arrays.setAll(
        xs, i -> (rng.nextDouble() - 0.5) * (metric.spherical() ? 178 * (1 + i % 2) : side));
    return new Points(dimensions, xs, metric);
  }

  /** Unrelated bands that a tour crosses, with some legs forbidden in each. */
  public static TimeBands bands(int size, int count, double forbidden, double scale, Rng rng) {
    double[][] times = new double[count][];
    Arrays.setAll(times, band -> matrix(size, false, forbidden, scale, rng).values());
    double[] starts = new double[count];
    Arrays.setAll(starts, band -> band * scale * size / count / 3);
    double[] service = new double[size];
    Arrays.setAll(service, place -> scale * rng.nextDouble() / 10);
    return new TimeBands(scale * (rng.nextDouble() - 0.5), service, starts, times);
  }

  /**
   * The costs under every shape of route, with and without fixed edges that a hidden tour keeps.
   */
  public static List<Problem> mixes(Costs costs, Rng rng) {
    int size = costs.size();
    int[] hidden = rng.permutation(size);
    int start = hidden[0];
    int end = hidden[size - 1];
    List<Problem> problems = new ArrayList<>();
    for (Route route :
        List.of(
            Route.ROUND_TRIP,
            Route.of(false, start, Route.ANY),
            Route.of(true, Route.ANY, Route.ANY),
            Route.of(true, start, Route.ANY),
            Route.of(true, Route.ANY, end),
            Route.of(true, start, end))) {
      Problem problem = Problem.of("mix", costs).withRoute(route);
      problems.add(problem);
      int[] pairs =
          IntStream.range(0, route.open() || size < 3 ? size - 1 : size)
              .filter(
                  i ->
                      rng.nextInt(3) == 0
                          && costs.advance(0, hidden[i], hidden[(i + 1) % size])
                              != Matrix.FORBIDDEN)
              .flatMap(i -> IntStream.of(hidden[i], hidden[(i + 1) % size]))
              .toArray();
      problems.add(problem.withFixedEdges(pairs));
    }
    return problems;
  }

  /** Visits every order that keeps the route and the fixed edges. The array is reused. */
  public static void forEachOrder(Problem problem, Consumer<int[]> visitor) {
    boolean directed = problem.directed();
    int[] order = IntStream.range(0, problem.size()).toArray();
    int first =
        problem.route().open() ? problem.route().start() : Math.max(0, problem.route().start());
    swap(order, 0, Math.max(0, first));
    permute(
        order,
        first == Route.ANY ? 0 : 1,
        candidate -> {
          if (keeps(problem, directed, candidate)) {
            visitor.accept(candidate);
          }
        });
  }

  /** The least length of any order; infinite if each takes a forbidden leg. */
  public static double optimum(Problem problem) {
    double[] least = {Double.POSITIVE_INFINITY};
    forEachOrder(problem, order -> least[0] = Math.min(least[0], problem.length(order)));
    return least[0];
  }

  private static boolean keeps(Problem problem, boolean directed, int[] order) {
    int end = problem.route().end();
    boolean kept = end == Route.ANY || order[order.length - 1] == end;
    int[] pairs = problem.fixedEdges();
    for (int i = 0; kept && i < pairs.length; i += 2) {
      kept = false;
      for (int at = 0; at < order.length - (problem.route().open() ? 1 : 0); at++) {
        int next = order[at + 1 == order.length ? 0 : at + 1];
        kept |= order[at] == pairs[i] && next == pairs[i + 1];
        kept |= !directed && order[at] == pairs[i + 1] && next == pairs[i];
      }
    }
    return kept;
  }

  private static void permute(int[] order, int from, Consumer<int[]> visitor) {
    if (from == order.length) {
      visitor.accept(order);
    }
    for (int i = from; i < order.length; i++) {
      swap(order, from, i);
      permute(order, from + 1, visitor);
      swap(order, from, i);
    }
  }

  private static void swap(int[] order, int a, int b) {
    int held = order[a];
    order[a] = order[b];
    order[b] = held;
  }
}
