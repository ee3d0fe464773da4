package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Islands;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The first round suits the shape of the instance, in a run that is restored at every step too. */
class FirstRoundTest {
  private static final int CITIES = 39_000;

  /** Even cities in a square, and so many of them scattered far around it. */
  private static Problem square(int outliers) {
    Rng rng = new Rng(1);
    double[] coordinates = new double[2 * CITIES];
    Arrays.setAll(coordinates, at -> (rng.nextDouble() - 0.5) * (at < 2 * outliers ? 3e6 : 1e6));
    return Problem.of("", new Points(2, coordinates, Metric.ROUNDED_EUCLIDEAN));
  }

  /** A pass of long edges has fewer cities than an area, and is passed over. */
  private static RegionalOrder.Open firstArea(Problem problem) {
    Islands islands = Islands.withDefaults(new RegionalEax(), problem, 1);
    while (true) {
      islands.step(true);
      if (RegionalOrder.from(islands.orders.get(islands.orders.size() - 1))
              instanceof RegionalOrder.Evolve evolve
          && evolve.open() != null
          && evolve.open().region().size() > CITIES / 4) {
        return evolve.open();
      }
    }
  }

  @Test
  void evenCitiesAreDivided() {
    RegionalOrder.Open area = firstArea(square(0));

    assertThat(area.region().size()).isEqualTo(CITIES / 2);
    assertThat(area.seeding()).isEqualTo(Seeding.QUICK);
  }

  @Test
  void veryLongEdgesMakeTheRegionsLarger() {
    RegionalOrder.Open area = firstArea(square(6));

    assertThat(area.region().size()).isEqualTo(CITIES);
    assertThat(area.seeding()).isEqualTo(Seeding.QUICK);
  }

  @Test
  void clustersAreSeededWithShallowChains() {
    assertThat(firstArea(Generators.generate("clustered:26000")).seeding())
        .isEqualTo(Seeding.SHALLOW);
  }
}
