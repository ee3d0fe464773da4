package atoll.internal.engine.algorithm.eax;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.crossover.eax.Visitor;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvolutionTest {
  private static final Cancellation NEVER = Cancellation.NEVER;

  @ParameterizedTest
  @EnumSource(Shape.class)
  void seedsOfEveryKindAreTours(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(40), rng));

    assertThat(tours(seeded(graph, 30, rng).population()))
        .hasSize(30)
        .allSatisfy(tour -> graph.verify(tour.cities(), tour.length()));
  }

  @Test
  void aVisitorGainsFromThePopulationAndLeavesItAsItWas() {
    Rng rng = new Rng(1);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 300, rng);
    Evolution evolution = seeded(graph, 10, rng);
    List<Tour> before = tours(evolution.population());
    double entropy = evolution.population().entropy();
    Tour greedy =
        Tour.of(
            graph,
            Construction.greedy(graph, NeighbourLists.quadrant(graph, 8, NEVER), null, NEVER));

    Visitor visitor = new Visitor(graph, graph, NeighbourLists.quadrant(graph, 8, NEVER), greedy);
    visitor.takeFrom(evolution.population(), 100_000, rng, NEVER);
    Tour after = visitor.tour();

    graph.verify(after.cities(), after.length());
    assertThat(after.length()).isLessThan(greedy.length());
    assertThat(tours(evolution.population())).isEqualTo(before);
    assertThat(evolution.population().entropy()).isEqualTo(entropy);
  }

  @Test
  void seedsAmongClustersCostLessThanTwiceThePlan() {
    Graph graph = (Graph) Reduction.of(Generators.generate("clustered:4000")).instance();

    assertThat(seeded(graph, 6, new Rng(1)).work()).isLessThan(6L * 4000 * Tuning.SEED_EFFORT * 2);
  }

  private static Evolution seeded(Graph graph, int count, Rng rng) {
    Evolution evolution =
        new Evolution(graph, NeighbourLists.quadrant(graph, 8, NEVER), 10, Seeding.THOROUGH);
    IntStream.range(0, count).forEach(i -> evolution.seed(500, TrustedEdges.NONE, rng, NEVER));
    return evolution;
  }

  private static List<Tour> tours(Population population) {
    return IntStream.range(0, population.size()).mapToObj(population::tour).toList();
  }
}
