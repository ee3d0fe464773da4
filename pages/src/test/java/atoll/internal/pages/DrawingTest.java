package atoll.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Rng;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawingTest {
  @Test
  void pointsKeepTheirShapeAtAnyScale() {
    assertThat(
            drawn(new Points(2, new double[] {1e12, 0, 1e12 + 8, 2}, Metric.EUCLIDEAN))
                .coordinates())
        .containsExactly(0, 0, 1, 0.25);
    assertThat(drawn(new Points(2, new double[] {5, 5, 5, 5}, Metric.EUCLIDEAN)).coordinates())
        .containsOnly(0);
  }

  @Test
  void placesAcrossTheDateLineStayTogetherWithNorthUp() {
    // At 60° north, a degree of longitude is half a degree of latitude.
    Points places = new Points(2, new double[] {59, 179, 61, -179}, Metric.GREAT_CIRCLE);
    assertThat(drawn(places).coordinates())
        .containsExactly(new double[] {0, 0, 0.5, 1}, within(1e-6));
    assertThat(Drawing.of(Problem.of("", places)).wrap()).isCloseTo(90, within(1e-6));
  }

  @Test
  void theCornersOfAHypercubeDoNotCoverEachOther() {
    double[] corners = IntStream.range(0, 16 * 4).mapToDouble(i -> i / 4 >> i % 4 & 1).toArray();
    Points drawn = drawn(new Points(4, corners, Metric.EUCLIDEAN));
    assertThat(IntStream.range(0, 16 * 16).filter(i -> drawn.distance(i / 16, i % 16) < 0.05))
        .hasSize(16);
  }

  @Test
  void aMatrixOfDistancesIsDrawnAsTheMapBehindIt() {
    int size = 40;
    Points truth =
        new Points(
            2,
            DoubleStream.generate(new Rng(3)::nextDouble).limit(2 * size).toArray(),
            Metric.EUCLIDEAN);
    double[] costs =
        IntStream.range(0, size * size)
            .mapToDouble(
                i ->
                    (i / size + i % size) % 7 == 0
                        ? Matrix.FORBIDDEN
                        : truth.distance(i / size, i % size))
            .toArray();
    Points drawn = drawn(new Matrix(size, costs));
    double scale = drawn.distance(0, 1) / truth.distance(0, 1);
    for (int i = 0; i < size * size; i++) {
      assertThat(drawn.distance(i / size, i % size))
          .isCloseTo(scale * truth.distance(i / size, i % size), within(0.02));
    }
    assertThat(drawn(new Matrix(1, new double[1])).coordinates()).containsOnly(0);
  }

  private static Points drawn(Costs costs) {
    ByteBuffer xy =
        ByteBuffer.wrap(Drawing.of(Problem.of("", costs)).xy()).order(ByteOrder.LITTLE_ENDIAN);
    return new Points(
        2,
        DoubleStream.generate(xy::getFloat).limit(2L * costs.size()).toArray(),
        Metric.EUCLIDEAN);
  }
}
