package atoll.internal.engine.algorithm.ga;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.testing.AlgorithmCase;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GeneticTest {
  @Test
  void cullingTakesEqualLengthsFirstAndThenTheLongest() {
    assertThat(culled(3, 0, 90, 10, 20, 10, 30, 80)).containsExactly(10L, 20L, 30L);
    assertThat(culled(1, 0, 10, 10, 10, 90)).containsExactly(10L, 90L);
    assertThat(culled(1, 2, 10, 12, 13)).containsExactly(10L, 13L);
  }

  @Test
  void itSolvesTheHypercuboidInMostRuns() {
    AlgorithmCase trial = AlgorithmCase.of("ga", "hypercuboid:5:0.05");

    assertThat(LongStream.rangeClosed(1, 5).filter(seed -> trial.length(seed) < 33.501).count())
        .isGreaterThanOrEqualTo(4);
  }

  @Test
  void aMigrantJoinsThePopulation() {
    Islands islands =
        AlgorithmCase.of("ga", "uniform:80", "epoch-generations", 1)
            .islands(4, Topology.RING)
            .run(2);

    assertThat(islands.orders).anyMatch(Order.Migrate.class::isInstance);
    for (int island = 0; island < 4; island++) {
      Tour offered = islands.reports.get((island + 3) % 4).best();
      if (offered.beats(islands.reports.get(island).best())) {
        assertThat(islands.orders.get(4 + island)).isEqualTo(new Order.Migrate(List.of(offered)));
        assertThat(islands.reports.get(4 + island).best().length())
            .isLessThanOrEqualTo(offered.length());
      }
    }
  }

  private static List<Long> culled(int count, long slack, long... lengths) {
    List<Tour> tours =
        new ArrayList<>(
            Arrays.stream(lengths).mapToObj(length -> new Tour(new int[0], length)).toList());
    GeneticSearcher.cull(tours, count, slack);
    return tours.stream().map(Tour::length).toList();
  }
}
