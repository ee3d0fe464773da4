package atoll.internal.engine.algorithm.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PopulationCodecTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void anyToursComeBackExactly(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(200), rng));
    Neighbours neighbours = NeighbourLists.quadrant(graph, 8, Cancellation.NEVER);
    Tour known = Tour.of(graph, Construction.greedy(graph, neighbours, null, Cancellation.NEVER));
    List<Tour> tours = new ArrayList<>(List.of(known, known));
    for (int i = 0; i < 12; i++) {
      tours.add(
          Tour.of(
              graph,
              i % 3 == 0
                  ? Construction.random(graph, rng)
                  : Construction.greedy(graph, neighbours, rng, Cancellation.NEVER)));
    }

    assertThat(
            PopulationCodec.unpack(
                PopulationCodec.pack(tours, neighbours, known), neighbours, known))
        .isEqualTo(tours);
    assertThat(
            PopulationCodec.unpack(
                PopulationCodec.pack(List.of(), neighbours, known), neighbours, known))
        .isEmpty();
  }

  @Test
  void aPopulationTakesUnderTwoBitsForEachCity() {
    Rng rng = new Rng(1);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 2000, rng);
    Neighbours neighbours = NeighbourLists.quadrant(graph, 20, Cancellation.NEVER);
    Evolution evolution = new Evolution(graph, neighbours, 30, Seeding.THOROUGH);
    IntStream.range(0, 20)
        .forEach(tour -> evolution.seed(20, TrustedEdges.NONE, rng, Cancellation.NEVER));
    List<Tour> tours = IntStream.range(0, 20).mapToObj(evolution.population()::tour).toList();

    assertThat(
            8.0
                * PopulationCodec.pack(
                        tours, neighbours, FirstTour.shared(graph, Cancellation.NEVER))
                    .length
                / 20
                / 2000)
        .isLessThan(2);
  }
}
