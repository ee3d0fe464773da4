package atoll.internal.engine.crossover.eax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.crossover.StrandJoins;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Edges;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EdgeAssemblyTest {
  private static final Cancellation NEVER = Cancellation.NEVER;

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyChildIsATourOfTheClaimedLengthAndIsCounted(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    for (int trial = 0; trial < 4; trial++) {
      Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(50), rng));
      Population population = randomPopulation(graph, 12, rng);
      for (int generation = 0; generation < 9; generation++) {
        population.breed(
            EaxStage.values()[generation % 3],
            rng.nextInt(graph.size()),
            rng.nextDouble() * trial / 4,
            rng,
            NEVER);
        for (int i = 0; i < population.size(); i++) {
          graph.verify(population.tour(i).cities(), population.length(i));
        }
      }
      population.emigrate(rng.nextInt(population.residents()), 0);
      assertThat(population.entropy()).isCloseTo(entropy(population, graph.size()), within(1e-9));
    }
  }

  @Test
  void aWarmPopulationKeepsTheVarietyThatAColdOneSpends() {
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 100, new Rng(1));
    Population cold = randomPopulation(graph, 20, new Rng(2));
    Population warm = randomPopulation(graph, 20, new Rng(2));
    long start = cold.length(cold.shortest());
    Rng rng = new Rng(3);
    for (int generation = 0; generation < 60; generation++) {
      cold.breed(EaxStage.CYCLES, 0, 0, rng, NEVER);
      warm.breed(EaxStage.CYCLES, 0, 0.2, rng, NEVER);
    }

    assertThat(warm.entropy()).isGreaterThan(2 * cold.entropy() + 0.1);
    assertThat(warm.length(warm.shortest())).isLessThan(start / 3);
  }

  @Test
  void theCyclesAlternateAndUseEachDifferingEdgeOnce() {
    Rng rng = new Rng(4);
    for (int trial = 0; trial < 200; trial++) {
      int size = 5 + rng.nextInt(30);
      Tour a = new Tour(rng.permutation(size), 0);
      Tour b = new Tour(rng.permutation(size), 0);
      Graph graph = AwkwardGraphs.plain(AwkwardGraphs.Shape.UNIFORM, size, new Rng(size));
      AbCycles cycles = new AbCycles(graph, graph);
      cycles.begin(new ArrayTour(a.cities()), new ArrayTour(b.cities()), rng.nextInt(size));
      List<List<Integer>> edges = new ArrayList<>(Edges.of(a));
      while (cycles.findNext(1 << 20, rng)) {
        int cycle = cycles.count() - 1;
        for (int i = 0; i < cycles.size(cycle); i++) {
          int from = cycles.city(cycle, i);
          int to = cycles.city(cycle, (i + 1) % cycles.size(cycle));
          List<Integer> edge = List.of(Math.min(from, to), Math.max(from, to));
          assertThat(i % 2 == 0 ? edges.remove(edge) : edges.add(edge)).isTrue();
        }
      }
      assertThat(edges).containsExactlyInAnyOrderElementsOf(Edges.of(b));
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void splicingKeepsATourWhateverElseHasChangedIt(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 80, rng));
    Splicer splicer = new Splicer(graph, NeighbourLists.quadrant(graph, 6, NEVER));
    Tour base = Tour.of(graph, Construction.random(graph, rng));
    ArrayTour tour = new ArrayTour(base.cities());
    long length = base.length();
    for (int change = 0; change < 10; change++) {
      Population pair = randomPopulation(graph, 1, rng, 3);
      pair.add(base);
      pair.breed(EaxStage.SHORT_CYCLES, rng.nextInt(graph.size()), 0, rng, NEVER);
      pair.breed(EaxStage.CYCLES, rng.nextInt(graph.size()), 0, rng, NEVER);
      Tour changed = pair.tour(1);

      TourChange edges =
          StrandJoins.change(graph, NeighbourLists.quadrant(graph, 6, NEVER), base, changed);
      long gain =
          splicer.splice(
              tour,
              IntStream.concat(IntStream.of(edges.removed()), IntStream.of(edges.added()))
                  .toArray());

      assertThat(gain).isNotNegative();
      if (length == base.length()) {
        assertThat(gain).isEqualTo(base.length() - changed.length());
      }
      length -= gain;
      graph.verify(tour.toOrder(), length);
    }
  }

  private static Population randomPopulation(Graph graph, int size, Rng rng) {
    return randomPopulation(graph, size, rng, 10);
  }

  private static Population randomPopulation(Graph graph, int size, Rng rng, int children) {
    Population population =
        new Population(graph, NeighbourLists.quadrant(graph, 6, NEVER), children);
    IntStream.range(0, size)
        .forEach(i -> population.add(Tour.of(graph, Construction.random(graph, rng))));
    return population;
  }

  private static double entropy(Population population, int cities) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int i = 0; i < population.size(); i++) {
      Edges.of(population.tour(i)).forEach(edge -> counts.merge(edge, 1, Integer::sum));
    }
    return counts.values().stream()
            .mapToDouble(count -> (double) count / population.size())
            .map(p -> -p * Math.log(p))
            .sum()
        / cities;
  }

  @ParameterizedTest
  @EnumSource(EaxStage.class)
  void theSecondParentHasChildrenOnlyWhenAsked(EaxStage stage) {
    Rng rng = new Rng(5);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 200, rng);
    EdgeAssembly assembly =
        new EdgeAssembly(
            graph,
            NeighbourLists.quadrant(graph, 6, NEVER),
            Diversity.FREE,
            new AbCycles(graph, graph));
    Tour good =
        Tour.of(
            graph,
            Construction.greedy(graph, NeighbourLists.quadrant(graph, 6, NEVER), null, NEVER));
    Tour poor = Tour.of(graph, Construction.quick(graph));
    for (boolean both : new boolean[] {false, true}) {
      ArrayTour a = new ArrayTour(good.cities());
      ArrayTour b = new ArrayTour(poor.cities());

      assembly.cross(a, b, both, 0, stage, 30, rng);

      graph.verify(a.toOrder(), good.length() - assembly.shortened(0));
      graph.verify(b.toOrder(), poor.length() - assembly.shortened(1));
      assertThat(assembly.shortened(1) > 0).isEqualTo(both);
    }
  }
}
