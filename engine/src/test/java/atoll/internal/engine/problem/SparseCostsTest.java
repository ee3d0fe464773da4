package atoll.internal.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import atoll.internal.formats.check.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sparse costs stand for the same problem as the full matrix, whatever is asked of them. */
class SparseCostsTest {
  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreeWithTheFullMatrix(int seed) {
    Random random = new Random(seed);
    int size = 3 + random.nextInt(8);
    double[] full = new double[size * size];
    Arrays.fill(full, Matrix.FORBIDDEN);
    List<double[]> legs = new ArrayList<>();
    for (int leg = 0; leg < 3 * size; leg++) {
      int from = random.nextInt(size);
      int to = (from + 1 + random.nextInt(size - 1)) % size;
      double cost = random.nextInt(50) / 4.0 - 2;
      legs.add(new double[] {from, to, cost});
      if (seed % 2 == 0) {
        legs.add(new double[] {to, from, cost});
      }
    }
    for (double[] leg : legs) {
      int cell = (int) (leg[0] * size + leg[1]);
      full[cell] = Math.min(full[cell], leg[2]);
    }
    Route route = seed % 3 == 0 ? new Route(true, 1, Route.ANY) : Route.ROUND_TRIP;
    Problem dense = Problem.of("", new Matrix(size, full)).withRoute(route);
    SparseCosts costs =
        SparseCosts.of(
            size,
            visitor -> legs.forEach(leg -> visitor.visit((int) leg[0], (int) leg[1], leg[2])));
    Problem sparse = Problem.of("", costs).withRoute(route);

    assertThat(costs.summary()).isEqualTo(((Matrix) dense.costs()).summary());
    assertThat(verdict(sparse)).isEqualTo(verdict(dense));
    Graph expected = (Graph) Reduction.of(dense).instance();
    Graph graph = (Graph) Reduction.of(sparse).instance();
    assertThat(graph.traits()).isEqualTo(expected.traits());
    assertThat(distances(graph)).isEqualTo(distances(expected));
    int[] some = {0, 1, expected.size() - 1};
    assertThat(distances(graph.part(some, new int[0])))
        .isEqualTo(distances(expected.part(some, new int[0])));
  }

  private static String verdict(Problem problem) {
    Throwable refusal = catchThrowable(() -> Validation.check(problem));
    return refusal == null ? "" : refusal.getMessage();
  }

  private static long[] distances(Graph graph) {
    int size = graph.size();
    return IntStream.range(0, size * size)
        .mapToLong(cell -> graph.distance(cell / size, cell % size))
        .toArray();
  }
}
