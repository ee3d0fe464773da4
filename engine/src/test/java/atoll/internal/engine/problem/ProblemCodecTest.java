package atoll.internal.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemCodecTest {
  private static final double[] COORDINATES = {0.1, 0, 3, 4, 1e12 + 1, -2};
  private static final double[] TABLE = {0, 1, Matrix.FORBIDDEN, 2, 0, 3, 4, 5, 0};
  private static final Problem POINTS =
      Problem.of("", new Points(2, COORDINATES, Metric.EUCLIDEAN));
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
          Problem.of(
              "",
              new TimeBands(
                  0.5,
                  new double[] {0, 0.1, 2},
                  new double[] {0, 4},
                  new double[][] {TABLE, TABLE})));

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
      byte[] bytes = ProblemCodec.encode(problem);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThatIllegalArgumentException().isThrownBy(() -> ProblemCodec.decode(cut));
      }
    }
  }
}
