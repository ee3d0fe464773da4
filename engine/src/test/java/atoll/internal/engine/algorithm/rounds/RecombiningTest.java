package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecombiningTest {
  private static final Graph GRAPH =
      (Graph) Reduction.of(Generators.generate("uniform:3000")).instance();
  private static final List<Tour> GIVEN =
      IntStream.range(0, 8).mapToObj(seed -> run(seed, 1).run(2).board().best()).toList();

  private static Islands run(int seed, int islands) {
    return new Islands(
        RoundSearch.REGIONAL_EAX,
        new Setup(GRAPH, Settings.DEFAULTS, seed, islands, Topology.STAR, false, null));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void everyGivenTourJoinsOnePopulationWhichBeatsPartitionCrossover(int count) {
    Islands islands = run(9, count);
    GIVEN.forEach(tour -> islands.board().archive().add(tour, Integer.MAX_VALUE));

    while (!Tasks.any(Task.Kick.class).test(Tasks.of(islands))) {
      islands.step(true);
    }

    List<Task> tasks = Tasks.of(islands);
    assertThat(Tasks.seeds(tasks)).as("new tours").isZero();
    assertThat(Tasks.only(Task.Seed.class, tasks).flatMap(seed -> seed.given().stream()))
        .containsAll(GIVEN);
    Tour merged =
        GIVEN.stream().reduce((a, b) -> PartitionCrossover.cross(GRAPH, a, b)).orElseThrow();
    assertThat(islands.board().bestLength()).isLessThan(merged.length());
    assertThat(islands.board().archive().tours()).isEmpty();
  }
}
