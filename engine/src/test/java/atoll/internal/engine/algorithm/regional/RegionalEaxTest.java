package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.eax.Effort;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionalEaxTest {
  private static final Algorithm ALGORITHM = new RegionalEax();
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static Setup setup(Problem problem, int islands, int effort, int size) {
    return new Setup(
        Reduction.of(problem).instance(),
        Islands.settings("regional-eax", "effort", effort, "size", size),
        1,
        islands,
        Topology.STAR,
        false,
        null);
  }

  private static Setup uniform(int cities, int islands, int effort, int size) {
    return setup(Generators.generate("uniform:" + cities), islands, effort, size);
  }

  private static Stream<RegionalOrder.Evolve> evolving(List<RegionalOrder> orders) {
    return orders.stream()
        .filter(RegionalOrder.Evolve.class::isInstance)
        .map(RegionalOrder.Evolve.class::cast);
  }

  private static List<RegionalOrder> decoded(Islands islands) {
    return islands.orders.stream().map(RegionalOrder::from).toList();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void teamsOnRegionsOfAnyGraphKeepAValidTourAndSurviveRestoring(Shape shape) {
    Problem problem = AwkwardGraphs.problem(shape, 90, new Rng(shape.ordinal()));
    int islands = 2 + shape.ordinal() % 4;
    Islands straight = new Islands(ALGORITHM, setup(problem, islands, 1000, 40));
    Islands rebuilt = new Islands(ALGORITHM, setup(problem, islands, 1000, 40));
    while (straight.reports.size() < 45 * islands
        && straight.reports.stream().mapToLong(Report::work).sum() < 3e6) {
      straight.step(false);
      rebuilt.step(true);
    }

    Tour best = straight.board().best();
    AwkwardGraphs.graph(problem).verify(best.cities(), best.length());
    assertThat(rebuilt.board().best()).isEqualTo(best);
    assertThat(
            rebuilt.reports.stream().map(report -> Arrays.hashCode(report.data()) + report.work()))
        .containsExactlyElementsOf(
            straight.reports.stream()
                .map(report -> Arrays.hashCode(report.data()) + report.work())
                .toList());
    assertThat(evolving(decoded(straight))).anyMatch(RegionalOrder.Evolve::last);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "6, 0", "4, 220"})
  void itReachesAPublishedOptimum(int islands, int size) {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/pcb442.tsp"), ReadOptions.AUTO).problem();
    PlainLoop loop = new PlainLoop(ALGORITHM, setup(problem, islands, 3000, size));
    while (loop.work() < 4e8 && loop.run(1).length() > 50_778) {
      // One more epoch.
    }

    assertThat(loop.best().length()).isEqualTo(50_778);
  }

  @Test
  void theRegionsOfAPassCoverEachCityOnceAndTheBordersMove() {
    List<List<Integer>> regions =
        decoded(new Islands(ALGORITHM, uniform(1200, 4, 100, 300)).run(4)).stream()
            .flatMap(
                order ->
                    order instanceof RegionalOrder.Kick kick
                        ? Stream.of(kick.region())
                        : order instanceof RegionalOrder.Evolve evolve && evolve.open() != null
                            ? Stream.of(evolve.open().region())
                            : Stream.empty())
            .map(region -> Arrays.stream(region.toArray()).boxed().toList())
            .limit(8)
            .toList();

    assertThat(regions).hasSize(8).doesNotHaveDuplicates();
    for (int pass = 0; pass < 2; pass++) {
      assertThat(regions.subList(4 * pass, 4 * pass + 4).stream().flatMap(List::stream))
          .hasSize(1200)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void everyIslandBuildsAPieceOfTheFirstTour() {
    Islands islands = new Islands(ALGORITHM, uniform(27_000, 3, 100, 0)).run(1);

    assertThat(decoded(islands)).hasSize(3).hasOnlyElementsOfType(RegionalOrder.BuildPiece.class);
    // The shortest tour of many uniform points is about 0.7124 √(cities × area) long.
    assertThat(islands.board().best().length() / Math.sqrt(27_000 * 1e12)).isBetween(0.71, 0.75);
  }

  @Test
  void oneIslandKicksWhileAnotherDoesTheAscentAndTheBestTourFallsDuringSeeding() {
    AsyncIslands run = new AsyncIslands(uniform(5000, 2, 4000, 0), NO_LIMIT);
    run.paces.put(1, 0.5);
    while (evolving(run.orders).findAny().isEmpty()) {
      run.runUntil(run.seconds().orElseThrow() + 0.001);
    }
    assertThat(run.orders.subList(0, 3))
        .hasExactlyElementsOfTypes(
            RegionalOrder.BuildPiece.class, RegionalOrder.Ascend.class, RegionalOrder.Kick.class);
    long kicked = run.board.bestLength();

    while (evolving(run.orders).allMatch(order -> order.seeds() > 0)) {
      run.runUntil(run.seconds().orElseThrow() + 0.001);
    }

    assertThat(run.board.bestLength()).isLessThan(kicked);
  }

  @Test
  void aTeamSharesTheWorkOfOnePopulation() {
    long[] busiest = new long[2];
    for (int run = 0; run < 2; run++) {
      int count = run == 0 ? 1 : 6;
      Islands islands = new Islands(ALGORITHM, uniform(500, count, 3999, 0));
      while (evolving(decoded(islands)).noneMatch(RegionalOrder.Evolve::last)) {
        islands.step(false);
      }
      assertThat(evolving(decoded(islands)).mapToInt(RegionalOrder.Evolve::seeds).sum())
          .isEqualTo(new Effort(3999).tours());
      busiest[run] = evolving(decoded(islands)).mapToLong(RegionalOrder.Evolve::work).sum() / count;
    }

    assertThat(busiest[1]).isLessThan(busiest[0] / 5);
  }

  @Test
  void theLastRoundHandsInItsResultShortlyBeforeTheTimeLimit() {
    AsyncIslands run = new AsyncIslands(uniform(800, 2, 3999, 0), 0.6).runUntil(0.5);
    int before = run.orders.size();

    run.runUntil(0.6);

    assertThat(evolving(run.orders.subList(before, run.orders.size())))
        .anyMatch(RegionalOrder.Evolve::last);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1e-9})
  void aSlowOrFrozenIslandDoesNotHoldUpTheOthers(double pace) {
    AsyncIslands run = new AsyncIslands(uniform(1500, 3, 2000, 500), NO_LIMIT);
    run.paces.put(1, pace);

    run.runUntil(4);

    assertThat(List.of(run.busySeconds.get(0), run.busySeconds.get(2)))
        .allMatch(seconds -> seconds > 0.75 * 4);
  }

  @Test
  void aFrozenIslandsPieceOfTheFirstTourIsMadeByAnother() {
    AsyncIslands run = new AsyncIslands(uniform(8000, 2, 100, 4000), NO_LIMIT);
    run.paces.put(1, 1e-9);

    assertThat(run.runUntil(2).board.bestLength() / Math.sqrt(8000 * 1e12)).isLessThan(0.75);
  }

  @Test
  void islandsThatJoinTakeToursFromThePopulationUnderWay() {
    AsyncIslands run = new AsyncIslands(uniform(400, 2, 3000, 0), NO_LIMIT);
    while (evolving(run.orders)
            .noneMatch(order -> order.open() != null && order.open().tours() > 30)
        || evolving(run.orders).reduce((earlier, later) -> later).orElseThrow().from() < 0.1) {
      run.runUntil(run.seconds().orElseThrow() + 0.001);
    }
    int before = run.orders.size();

    run.grow(4);
    while (evolving(run.orders.subList(before, run.orders.size()))
        .noneMatch(RegionalOrder.Evolve::last)) {
      run.runUntil(run.seconds().orElseThrow() + 0.001);
    }

    List<RegionalOrder.Evolve> since =
        evolving(run.orders.subList(before, run.orders.size())).toList();
    assertThat(since).as("nobody seeds afresh").allMatch(order -> order.seeds() == 0);
    assertThat(since).filteredOn(order -> order.open() != null).hasSize(2);
    assertThat(List.of(run.busySeconds.get(2), run.busySeconds.get(3)))
        .allMatch(seconds -> seconds > 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200})
  void theToursOfIslandsThatGoPassToTheOneThatStays(int size) {
    Setup four = uniform(400, 4, 3999, size);
    Islands islands = new Islands(ALGORITHM, four);
    while (evolving(decoded(islands)).noneMatch(order -> order.from() > 0.3)) {
      islands.step(false);
    }
    int tours = evolving(decoded(islands)).mapToInt(RegionalOrder.Evolve::seeds).sum();
    int held =
        tours / 4
            + evolving(
                    IntStream.range(0, islands.orders.size() / 4)
                        .mapToObj(step -> decoded(islands).get(4 * step))
                        .toList())
                .mapToInt(
                    order ->
                        order.immigrants().stream().mapToInt(Migrants::count).sum()
                            - order.emigrants())
                .sum();

    islands.resize(1);
    islands.orders.clear();
    while (evolving(decoded(islands)).noneMatch(order -> order.seeds() > 0)) {
      islands.step(true);
    }

    assertThat(
            held
                + evolving(decoded(islands))
                    .flatMap(order -> order.immigrants().stream())
                    .mapToInt(Migrants::count)
                    .sum())
        .isEqualTo(tours);
  }

  @Test
  void teammatesOfNearlyEqualPaceExchangeToursAtEveryTurn() {
    AsyncIslands run = new AsyncIslands(uniform(3000, 2, 3999, 0), NO_LIMIT);
    run.paces.put(1, 0.97);
    while (evolving(run.orders).noneMatch(RegionalOrder.Evolve::last)) {
      run.runUntil(run.seconds().orElseThrow() + 0.01);
    }
    assertThat(evolving(run.orders).filter(order -> order.from() > 0 && order.to() < 1))
        .hasSize(8)
        .allMatch(order -> order.emigrants() > 0);
  }
}
