package atoll.internal.engine.algorithm.saax;

import static atoll.internal.engine.testing.SharedData.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.algorithm.walk.LengthScales;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.testing.AlgorithmCase;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveAnnealingTest {
  @Test
  void thePapersRunArchivesThroughoutAndCrossesInItsLastQuarter() {
    AlgorithmCase trial = AlgorithmCase.of("sa-ax", "uniform:40", "children", 2);
    Islands islands = trial.islands(1, Topology.STAR).run(32);

    assertThat(trial.finish(1).work()).isEqualTo(32 * 20 * 40);
    assertThat(islands.board().archive().tours())
        .hasSize(2048)
        .allSatisfy(tour -> trial.instance().verify(tour.cities(), tour.length()));
    assertThat(islands.reports.subList(0, 24)).allMatch(report -> report.crossovers() == 0);
    assertThat(islands.reports.subList(24, 32)).allMatch(report -> report.crossovers() == 64);
    assertThat(islands.run(1).board().archive().tours()).hasSize(2048);
  }

  @ParameterizedTest
  @CsvSource({"STAR, 0 1 2 3 4 5", "RING, 0 5", "TORUS, 0 1 2 3", "NONE, 0"})
  void anIslandGetsItsOwnEntriesAndThoseOfItsSources(Topology topology, String sources) {
    Islands islands =
        AlgorithmCase.of(
                "sa-ax",
                "uniform:60",
                "periods",
                2,
                "cross-start",
                0.5,
                "crossings",
                64,
                "children",
                1)
            .islands(6, topology)
            .run(2);
    List<Tour> partners = ((Order.Job) islands.orders.get(6)).tours();

    assertThat(
            IntStream.range(0, 6)
                .filter(
                    island -> !Collections.disjoint(partners, islands.reports.get(island).tours()))
                .mapToObj(Integer::toString))
        .containsExactly(sources.split(" "));
  }

  @Test
  void crossingBeatsAnnealingAlone() {
    AlgorithmCase crossing =
        AlgorithmCase.of("sa-ax", "uniform:100", "crossings", 128, "children", 32);
    AlgorithmCase alone = AlgorithmCase.of("sa-ax", "uniform:100", "crossings", 0);

    assertThat(
            LongStream.rangeClosed(1, 6)
                .mapToDouble(seed -> alone.length(seed) - crossing.length(seed))
                .sum())
        .isPositive();
  }

  @Test
  void theDerivedTemperatureIsThePapersOnEil51() {
    Problem problem =
        ProblemSource.read(shared("data/tsplib/eil51.tsp"), ReadOptions.AUTO).problem();
    Setup setup =
        new Setup(
            Reduction.of(problem).instance(), Settings.DEFAULTS, 1, 1, Topology.STAR, true, null);
    LengthScales scales = LengthScales.of(setup.graph(), Cancellation.NEVER);

    assertThat(Settings.DEFAULTS.get(ArchiveAnnealing.TEMPERATURE).length(setup, scales))
        .isCloseTo(1.7, within(0.05));
  }

  @Test
  void aLargeProblemsArchiveIsBoundedWithAWarning() {
    AlgorithmCase trial = AlgorithmCase.of("sa-ax", "uniform:40000");

    assertThat(trial.algorithm().warnings(trial.ownBudget(1)))
        .anyMatch(warning -> warning.contains("the latest 838 tours"));
  }
}
