package atoll.internal.worker.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemCodecTest {
  private static final double[] COORDINATES = {0.1, 0, 3, 4, 1e12 + 1, -2};
  private static final double[] TABLE = {0, 1, Matrix.FORBIDDEN, 2, 0, 3, 4, 5, 0};
  private static final Problem POINTS =
      Problem.of("", new Points(2, COORDINATES, Metric.EUCLIDEAN));
  private static final TimeBands BANDS =
      new TimeBands(
          0.5, new double[] {0, 0.1, 2}, new double[] {0, 4}, new double[][] {TABLE, TABLE});
  private static final Windows WINDOWS =
      new Windows(
          new double[] {Double.NEGATIVE_INFINITY, 1, 2.1},
          new double[] {8, Double.POSITIVE_INFINITY, 3},
          new double[0],
          new double[0],
          Objective.COST);
  private static final List<Problem> DIFFERENT =
      List.of(
          POINTS,
          POINTS.withFixedEdges(0, 2),
          POINTS.withRoute(Route.of(true, Route.ANY, Route.ANY)),
          POINTS.withRoute(Route.of(true, 1, 2)),
          Problem.of("", new Points(2, COORDINATES, Metric.MANHATTAN)),
          Problem.of("", new Points(3, COORDINATES, Metric.EUCLIDEAN)),
          Problem.of("", new Matrix(3, TABLE)),
          Problem.of("", new Matrix(3, Arrays.stream(TABLE).map(cost -> cost / 3).toArray())),
          Problem.of("", SparseCosts.of(3, new Matrix(3, TABLE)::forEachLeg)),
          Problem.of("", BANDS),
          Problem.of("", BANDS.withWindows(WINDOWS)),
          Problem.of("", BANDS.withWindows(WINDOWS.withObjective(Objective.TIME))),
          Problem.of("", BANDS.withWindows(WINDOWS.withBack(5, 9.5).withLegCosts(TABLE))));

  @Test
  void everyKindOfProblemComesBackExactly() {
    for (Problem problem : DIFFERENT) {
      assertThat(ProblemCodec.decode(ProblemCodec.encode(problem)))
          .usingRecursiveComparison()
          .isEqualTo(problem);
    }
  }

  @Test
  void fingerprintsTellProblemsApartButIgnoreNames() {
    assertThat(DIFFERENT.stream().map(ProblemCodec::fingerprint)).doesNotHaveDuplicates();
    Problem named =
        Problem.of("towns", POINTS.costs()).withPlaces(Places.named(List.of("a", "b", "c")));
    assertThat(ProblemCodec.fingerprint(named)).isEqualTo(ProblemCodec.fingerprint(POINTS));
  }

  @Test
  void bytesCutShortAreRefused() {
    for (Problem problem : DIFFERENT) {
      List<byte[]> parts = ProblemCodec.encode(problem);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ProblemCodec.decode(parts.subList(0, parts.size() - 1)));
      byte[] bytes = parts.get(0);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThatIllegalArgumentException()
            .isThrownBy(
                () ->
                    ProblemCodec.decode(
                        Stream.concat(Stream.of(cut), parts.stream().skip(1)).toList()));
      }
    }
  }

  @Test
  void noPartGrowsWithTheMatrix() {
    double[] costs = new Random(1).doubles(2100 * 2100).toArray();
    List<byte[]> parts = ProblemCodec.encode(Problem.of("", new Matrix(2100, costs)));
    assertThat(parts)
        .allMatch(part -> part.length < Double.BYTES * (ProblemCodec.PART_NUMBERS + 1));
    assertThat(
            Arrays.equals(
                ((Matrix) ProblemCodec.decode(parts).costs()).values(),
                new Matrix(2100, costs).values()))
        .isTrue();
  }
}
