package atoll.internal.prover.tree;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.check.Validation;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class ProverTest {
  private static Matrix mapped(Matrix costs, DoubleUnaryOperator change) {
    return new Matrix(costs.size(), Arrays.stream(costs.values()).map(change).toArray());
  }

  private static Costs costs(int kind, int size, Rng rng) {
    Matrix matrix = SmallProblems.matrix(size, rng.nextBoolean(), rng.nextInt(3) * 0.15, 1, rng);
    return switch (kind) {
      case 0 -> mapped(matrix, cost -> Math.rint(3 * cost));
      case 1 -> mapped(matrix, cost -> Math.rint(1000 * cost));
      case 2 -> mapped(matrix, cost -> Math.rint(20 * cost) - 10);
      case 3 -> mapped(matrix, cost -> cost > 0.9 && cost <= 1 ? 1e15 : cost - 0.2);
      case 4 -> SmallProblems.points(size, Metric.ROUNDED_EUCLIDEAN, 2, 8, rng);
      case 6 -> mapped(matrix, cost -> Math.rint(Math.scalb(cost, 16 + 2 * size)));
      default -> SmallProblems.points(size, Metric.EUCLIDEAN, 2, 1e-3, rng);
    };
  }

  /** It starts from the longest tour, so it must find the shortest itself. */
  @Test
  void smallProblemsOfEveryKindAgreeWithTheExactMethod() throws IOException {
    Rng rng = new Rng(1);
    int proven = 0;
    for (int trial = 0; trial < Integer.getInteger("atoll.proof.trials", 280); trial++) {
      for (Problem problem : SmallProblems.mixes(costs(trial % 7, 3 + trial % 10, rng), rng)) {
        double optimum = problem.length(ExactSolver.solve(problem, Cancellation.NEVER));
        if (Double.isFinite(optimum)) {
          Proof proof = new Proof(problem, longest(problem));

          Validation.checkOrder(problem, proof.order);
          double tolerance = Proof.check(problem, proof.order, proof.certificate);
          assertThat(problem.length(proof.order)).isLessThanOrEqualTo(optimum + tolerance);
          assertThat(proof.highestBound).isLessThanOrEqualTo(optimum);
          assertThat(tolerance)
              .isLessThanOrEqualTo(
                  trial % 7 == 3 || trial % 7 >= 5 ? 1e-6 * Math.max(10, optimum) : 0);
          proven++;
        }
      }
    }
    assertThat(proven).isGreaterThan(2000);
  }

  private static int[] longest(Problem problem) {
    int size = problem.size();
    double[] negated =
        IntStream.range(0, size * size)
            .mapToDouble(leg -> problem.costs().advance(0, leg / size, leg % size))
            .map(cost -> Double.isFinite(cost) ? -cost : cost)
            .toArray();
    return ExactSolver.solve(problem.withCosts(new Matrix(size, negated)), Cancellation.NEVER);
  }

  @ParameterizedTest
  @CsvSource({"kroA100.tsp, 21282", "gr96.tsp, 55209", "ftv38.atsp, 1530", "ry48p.atsp, 14422"})
  void findsAndProvesAPublishedOptimumFromThePlacesInTheirOrder(String file, double optimum)
      throws IOException {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/" + file), ReadOptions.AUTO).problem();

    Proof proof = new Proof(problem, IntStream.range(0, problem.size()).toArray());

    assertThat(problem.length(proof.order)).isEqualTo(optimum);
    assertThat(proof.highestBound).isEqualTo(optimum);
    assertThat(Proof.check(problem, proof.order, proof.certificate)).isZero();
  }

  /** A grid with an odd side needs one diagonal. */
  @ParameterizedTest
  @CsvSource({"8, 640", "5, 254"})
  void provesAGridOfTies(int side, double optimum) throws IOException {
    double[] coordinates =
        IntStream.range(0, 2 * side * side)
            .mapToDouble(at -> 10 * (at % 2 == 0 ? at / 2 % side : at / 2 / side))
            .toArray();
    Problem problem = Problem.of("", new Points(2, coordinates, Metric.ROUNDED_EUCLIDEAN));

    Proof proof = new Proof(problem, IntStream.range(0, problem.size()).toArray());

    assertThat(problem.length(proof.order)).isEqualTo(optimum);
    assertThat(Proof.check(problem, proof.order, proof.certificate)).isZero();
  }

  @Test
  void aTourThatIsOneUnitTooLongIsNotTakenForOptimal() throws IOException {
    int size = 30;
    double[] costs = IntStream.range(0, size * size).mapToDouble(leg -> 1_000_000).toArray();
    costs[3 * size + 17]--;
    costs[17 * size + 3]--;
    Problem problem = Problem.of("", new Matrix(size, costs));

    assertThat(problem.length(new Proof(problem, IntStream.range(0, size).toArray()).order))
        .isEqualTo(29_999_999);
  }
}
