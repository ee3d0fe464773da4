package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.EliteShare;
import atoll.internal.engine.algorithm.tasks.KeptTours;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a round hands to the next. */
class EliteTest {
  private static final Graph GRAPH =
      (Graph) Reduction.of(Generators.generate("uniform:3000")).instance();

  private static Islands run(int seed, int islands, int size, Topology topology) {
    return new Islands(
        RoundSearch.REGIONAL_EAX,
        new Setup(
            GRAPH,
            Islands.settings("regional-eax", "effort", 1500, "size", size),
            seed,
            islands,
            topology,
            false,
            null));
  }

  private static int fromElite(List<Task> tasks) {
    return Tasks.only(Task.Seed.class, tasks)
        .map(Task.Seed::elite)
        .filter(Objects::nonNull)
        .mapToInt(EliteShare::tours)
        .sum();
  }

  /** Runs a round, up to the kicks after it, and returns its tasks. */
  private static List<Task> round(Islands islands) {
    islands.orders.clear();
    return Tasks.until(
        islands,
        tasks ->
            Tasks.any(Task.HandIn.class).test(tasks)
                && tasks.get(tasks.size() - 1) instanceof Task.Kick);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachRoundTakesOverAllTheToursOfTheLastAndTheBest(int count) {
    Islands islands = run(1, count, 0, Topology.STAR);
    List<Task> first = round(islands);
    List<Task> second = round(islands);

    assertThat(fromElite(first)).isZero();
    assertThat(fromElite(second)).isEqualTo(Tasks.seeds(first) + 1);
    assertThat(fromElite(round(islands))).isEqualTo(Tasks.seeds(second) + fromElite(second) + 1);
    assertThat(islands.reports)
        .extracting(Report::work)
        .allMatch(work -> work < 2 * Tuning.EPOCH_WORK);
  }

  @ParameterizedTest
  @CsvSource({"STAR, true", "NONE, false"})
  void itReachesRegionsThatAreCutAnewUnlessTheIslandsAreKeptApart(Topology topology, boolean some) {
    Islands islands = run(1, 2, 1500, topology);
    round(islands);

    assertThat(fromElite(round(islands)) > 0).isEqualTo(some);
  }

  @Test
  void aShareHasThePartiesOfItsToursInEveryRegionThatItOverlaps() {
    CitySet left = new CitySet(new int[] {0, 4});
    CitySet middle = new CitySet(new int[] {4, 8});
    Tour four = new Tour(new int[] {0, 1, 2, 3}, 0);
    Elite elite = new Elite(null);
    for (CitySet region : List.of(left, middle, new CitySet(new int[] {8, 12}))) {
      KeptTours.pack(region, new int[0], Collections.nCopies(region == left ? 20 : 18, four))
          .forEach(elite::keep);
    }
    elite.give(List.of(new Tour(IntStream.range(0, 12).toArray(), 0)), 12);
    CitySet across = new CitySet(new int[] {2, 8});

    assertThat(elite.toursFor(across)).isEqualTo(1 + 1 + 18);
    assertThat(elite.share(across, 0, 3).firsts()).containsExactly(1, 2, 2);
    EliteShare later = elite.share(across, 12, 8);
    assertThat(later.firsts()).containsExactly(-2, 6, -2, 6);
    assertThat(later.parties())
        .extracting(KeptTours::region)
        .containsExactly(left, left, middle, middle);
  }

  @Test
  void givenToursJoinTheNextRoundWhichThenBeatsPartitionCrossoverAndARoundWithoutThem() {
    List<Tour> given =
        IntStream.range(0, 5)
            .mapToObj(seed -> run(seed, 1, 0, Topology.STAR))
            .peek(EliteTest::round)
            .map(each -> each.board().best())
            .toList();
    Islands with = run(9, 2, 0, Topology.STAR);
    Islands without = run(9, 2, 0, Topology.STAR);
    given.forEach(tour -> with.board().archive().add(tour, Integer.MAX_VALUE));
    round(without);

    assertThat(fromElite(round(with))).isEqualTo(given.size() + 1);
    Tour merged =
        given.stream().reduce((a, b) -> PartitionCrossover.cross(GRAPH, a, b)).orElseThrow();
    assertThat(with.board().bestLength())
        .isLessThan(merged.length())
        .isLessThan(without.board().bestLength());
    assertThat(with.board().archive().tours()).isEmpty();
  }
}
