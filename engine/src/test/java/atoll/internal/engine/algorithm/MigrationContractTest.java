package atoll.internal.engine.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings of migration mean the same in every algorithm that lists them. */
class MigrationContractTest {
  private static final int ISLANDS = 3;

  private static Islands islands(
      String name, String topology, boolean recorded, Object... migration) {
    Settings settings =
        switch (name) {
          case "sa", "ratsp-ga" -> Islands.settings(name, "epoch-trials", 400);
          case "ga" -> Islands.settings(name, "epoch-generations", 2, "population", 12);
          case "ga-ordinal" ->
              Islands.settings(name, "epoch-generations", 2, "population", 12, "takeover", 1);
          case "eax" -> Islands.settings(name, "population", 30, "effort", 20_000);
          case "timed" -> Islands.settings(name, "kicks", 1, "growth", 1);
          default -> Settings.DEFAULTS;
        };
    for (int at = 0; at < migration.length; at += 2) {
      settings = settings.with("migration." + migration[at], migration[at + 1]);
    }
    Problem problem =
        name.equals("timed")
            ? Problem.of("bands", SmallProblems.bands(20, 3, 0, 10, new Rng(1)))
            : Generators.generate(name.equals("lk") ? "uniform:700" : "uniform:60");
    return new Islands(
        Algorithms.named(name),
        new Setup(
            Reduction.of(problem).instance(),
            recorded ? settings.recording() : settings,
            3,
            ISLANDS,
            Topology.named(topology),
            false,
            null));
  }

  /** The epochs, from 0, in which tours came to any island. */
  private static List<Integer> epochsWithArrivals(Islands islands) {
    return IntStream.range(0, islands.reports.size())
        .filter(at -> !islands.reports.get(at).survey().arrivals().isEmpty())
        .mapToObj(at -> at / ISLANDS)
        .distinct()
        .toList();
  }

  private static List<Object> course(Islands islands) {
    return islands.reports.stream()
        .<Object>map(
            report ->
                Arrays.asList(
                    report.best(), report.work(), report.tours(), Arrays.toString(report.data())))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lk", "sa", "ratsp-ga", "ga", "ga-ordinal", "timed"})
  void toursComeOnlyAfterEveryInterval(String name) {
    assertThat(epochsWithArrivals(islands(name, "ring", true, "interval", 2).run(6)))
        .isNotEmpty()
        .isSubsetOf(2, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "worst"})
  void aPopulationOfEaxTakesSoManyToursAfterEveryInterval(String replace) {
    Islands islands =
        islands("eax", "ring", true, "interval", 2, "size", 4, "replace", replace).run(12);
    List<Integer> epochs = epochsWithArrivals(islands);
    assertThat(epochs.get(1) - epochs.get(0)).isEqualTo(2);
    assertThat(islands.reports.get(ISLANDS * epochs.get(0)).survey().arrivals())
        .hasSize(4)
        .allMatch(arrival -> arrival.from() == ISLANDS - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ga", "ga-ordinal", "eax"})
  void theBestAreShorterThanTheWorstAndEdgesAreFollowed(String name) {
    List<Long> totals = new ArrayList<>();
    for (String select : List.of("best", "worst")) {
      Islands islands =
          islands(name, "1>2 3>2", true, "interval", 1, "size", 3, "select", select).run(8);
      int first = ISLANDS * epochsWithArrivals(islands).get(0);
      assertThat(islands.reports.get(first).survey().arrivals()).isEmpty();
      assertThat(islands.reports.get(first + 2).survey().arrivals()).isEmpty();
      List<Survey.Receipt> arrivals = islands.reports.get(first + 1).survey().arrivals();
      assertThat(arrivals).hasSize(3);
      totals.add(arrivals.stream().mapToLong(Survey.Receipt::length).sum());
    }
    assertThat(totals.get(0)).isLessThan(totals.get(1));
  }

  @ParameterizedTest
  @CsvSource({"auto, 1, 3", "worst, 1, 3", "best, 2, 0"})
  void replacementTakesTheNamedEnd(String replace, int first, int second) {
    Setup setup =
        new Setup(
            Reduction.of(Generators.generate("uniform:9")).instance(),
            Settings.DEFAULTS.with("migration.replace", replace),
            1,
            2,
            Topology.RING,
            false,
            null);
    assertThat(new MigrationSettings(setup).replaced(new long[] {5, 9, 2, 7}, 2, new Rng(1)))
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lk", "sa", "ratsp-ga", "ga", "ga-ordinal", "timed", "eax"})
  void neitherRecordingNorRestoringChangesTheRun(String name) {
    Object[] migration = {"interval", 2, "size", 2, "select", "random", "replace", "random"};
    int epochs = name.equals("eax") ? 9 : 4;
    Islands rebuilt = islands(name, "random", true, migration);
    for (int epoch = 0; epoch < epochs; epoch++) {
      rebuilt.step(true);
    }
    assertThat(epochsWithArrivals(rebuilt)).isNotEmpty();
    assertThat(course(rebuilt))
        .isEqualTo(course(islands(name, "random", false, migration).run(epochs)));
  }

  @Test
  void aPopulationsDiversityIsTheMeanDifferenceOfItsPairs() {
    Graph graph = (Graph) Reduction.of(Generators.generate("uniform:12")).instance();
    Population population =
        new Population(graph, NeighbourLists.nearest(graph, 5, Cancellation.NEVER), 1);
    Rng rng = new Rng(4);
    IntStream.range(0, 5).forEach(unused -> population.add(Tour.of(graph, rng.permutation(12))));
    population.replace(1, population.tour(3));
    population.replace(4, Tour.of(graph, rng.permutation(12)));
    double total = 0;
    for (int one = 0; one < 5; one++) {
      for (int other = 0; other < one; other++) {
        List<Tour> pair = List.of(population.tour(one), population.tour(other));
        total += Survey.NONE.withDiversityOf(2, index -> pair.get(index).cities()).diversity();
      }
    }
    assertThat(population.tour(1)).isEqualTo(population.tour(3));
    assertThat(population.diversity()).isPositive().isCloseTo(total / 10, within(1e-12));
  }
}
