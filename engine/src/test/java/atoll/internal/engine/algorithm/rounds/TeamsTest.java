package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How islands share a population, and come and go. */
class TeamsTest {
  private static final Algorithm ALGORITHM = RoundSearch.REGIONAL_EAX;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static Setup setup(
      Problem problem, int islands, int effort, int size, Topology topology) {
    Settings settings = Islands.settings("regional-eax", "effort", effort, "size", size);
    return new Setup(Reduction.of(problem).instance(), settings, 1, islands, topology, false, null);
  }

  private static Setup uniform(int cities, int islands, int effort, int size) {
    return setup(Generators.generate("uniform:" + cities), islands, effort, size, Topology.STAR);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void teamsOnRegionsOfAnyGraphKeepAValidTourAndSurviveRestoring(Shape shape) {
    Problem problem = AwkwardGraphs.problem(shape, 90, new Rng(shape.ordinal()));
    int islands = 2 + shape.ordinal() % 4;
    Islands straight = new Islands(ALGORITHM, setup(problem, islands, 1000, 40, Topology.STAR));
    Islands rebuilt = new Islands(ALGORITHM, setup(problem, islands, 1000, 40, Topology.STAR));
    while (straight.reports.size() < 45 * islands
        && straight.reports.stream().mapToLong(Report::work).sum() < 3e6) {
      straight.step(false);
      rebuilt.step(true);
    }

    Tour best = straight.board().best();
    AwkwardGraphs.graph(problem).verify(best.cities(), best.length());
    assertThat(rebuilt.board().best()).isEqualTo(best);
    assertThat(digests(rebuilt)).isEqualTo(digests(straight));
    assertThat(Tasks.of(straight)).hasAtLeastOneElementOfType(Task.HandIn.class);
  }

  private static List<Long> digests(Islands islands) {
    return islands.reports.stream()
        .map(report -> Arrays.hashCode(report.data()) + report.work())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "6, 0", "4, 220"})
  void itReachesAPublishedOptimum(int islands, int size) {
    Problem problem =
        ProblemSource.read(SharedData.shared("data/tsplib/pcb442.tsp"), ReadOptions.AUTO).problem();
    PlainLoop loop = new PlainLoop(ALGORITHM, setup(problem, islands, 3000, size, Topology.STAR));
    while (loop.work() < 4e8 && loop.run(1).length() > 50_778) {
      // One more epoch.
    }

    assertThat(loop.best().length()).isEqualTo(50_778);
  }

  @Test
  void oneIslandKicksWhileAnotherDoesTheAscentAndTheBestTourFallsDuringSeeding() {
    AsyncIslands run = new AsyncIslands(uniform(5000, 2, 4000, 0), NO_LIMIT);
    run.paces.put(1, 0.5);
    long kicked = run.runUntil(Tasks.any(Task.Seed.class)).board.bestLength();

    assertThat(run.orders.subList(0, 3))
        .hasExactlyElementsOfTypes(Task.BuildPiece.class, Task.Ascend.class, Task.Kick.class);
    assertThat(run.runUntil(Tasks.any(Task.Cool.class)).board.bestLength()).isLessThan(kicked);
  }

  @Test
  void anIslandThatIsStoppedWhileCoolingReportsItsBestTour() {
    Setup setup = uniform(2000, 1, 3999, 0);
    Islands islands = new Islands(ALGORITHM, setup);
    Tasks.until(islands, Tasks.any(Task.Cool.class));
    Searcher searcher = ALGORITHM.searcher(setup, 0, null);
    islands.orders.forEach(order -> searcher.epoch(order, Cancellation.NEVER));

    Tour best = searcher.epoch(islands.orders.get(islands.orders.size() - 1), () -> true).best();

    setup.instance().verify(best.cities(), best.length());
    assertThat(best.length()).isLessThan((long) (1.01 * islands.board().bestLength()));
  }

  @Test
  void aTeamSharesTheWorkOfOnePopulation() {
    long[] busiest = new long[2];
    for (int run = 0; run < 2; run++) {
      int count = run == 0 ? 1 : 6;
      List<Task> tasks =
          Tasks.until(
              new Islands(ALGORITHM, uniform(500, count, 3999, 0)), Tasks.any(Task.HandIn.class));
      assertThat(Tasks.seeds(tasks)).isEqualTo(24);
      busiest[run] = Tasks.only(Task.Cool.class, tasks).mapToLong(Task.Cool::work).sum() / count;
    }

    assertThat(busiest[1]).isLessThan(busiest[0] / 5);
  }

  @ParameterizedTest
  @FieldSource("atoll.internal.engine.island.Topology#NAMED")
  void toursMigrateAlongTheTopology(Topology topology) {
    Islands islands =
        new Islands(ALGORITHM, setup(Generators.generate("uniform:100"), 6, 20_000, 0, topology));
    List<Task> tasks = Tasks.until(islands, Tasks.any(Task.HandIn.class));
    Set<Integer> sendersTo0 = new TreeSet<>();
    for (int at = 0; at < tasks.size(); at += 6) {
      if (tasks.get(at) instanceof Task.Cool cool) {
        cool.immigrants().forEach(party -> sendersTo0.add(party.sender()));
      }
    }

    switch (topology.label()) {
      case "none" -> assertThat(islands.reports).allMatch(report -> report.crossovers() == 0);
      case "ring" -> assertThat(sendersTo0).containsExactly(5);
      case "hypercube" -> assertThat(sendersTo0).hasSizeGreaterThan(1).isSubsetOf(1, 2, 4);
      case "torus" -> assertThat(sendersTo0).hasSizeGreaterThan(1).isSubsetOf(1, 2, 3);
      default -> assertThat(sendersTo0).hasSizeGreaterThan(1).doesNotContain(0);
    }
  }

  /** One island is three times as fast as the other. */
  @ParameterizedTest
  @ValueSource(strings = {"regional-eax", "eax", "regions"})
  void theLastRoundHandsInItsResultShortlyBeforeTheTimeLimit(String algorithm) {
    AsyncIslands run = new AsyncIslands(Algorithms.named(algorithm), uniform(800, 2, 3999, 0), 1);
    run.paces.put(1, 1 / 3.0);
    int before = run.runUntil(0.85).orders.size();
    run.runUntil(1);

    assertThat(run.orders.subList(before, run.orders.size()))
        .hasAtLeastOneElementOfType(Task.HandIn.class);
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
    AsyncIslands run = new AsyncIslands(uniform(400, 2, 27_000, 0), NO_LIMIT);
    int before = run.runUntil(Tasks.any(Task.Cool.class)).orders.size();
    run.grow(4);
    run.runUntil(Tasks.any(Task.HandIn.class));

    List<Task> since = run.orders.subList(before, run.orders.size());
    assertThat(Tasks.seeds(since)).as("nobody seeds afresh").isZero();
    assertThat(Tasks.openings(since)).hasSize(2);
    assertThat(List.of(run.busySeconds.get(2), run.busySeconds.get(3)))
        .allMatch(seconds -> seconds > 0.01);
  }

  @ParameterizedTest
  @CsvSource({"0, STAR", "200, STAR", "0, NONE"})
  void theToursOfIslandsThatGoPassToTheOneThatStays(int size, Topology topology) {
    Islands islands =
        new Islands(ALGORITHM, setup(Generators.generate("uniform:400"), 4, 3999, size, topology));
    List<Task> before =
        Tasks.until(
            islands,
            tasks -> Tasks.only(Task.Cool.class, tasks).anyMatch(cool -> cool.from() > 0.3));
    List<Task> of0 =
        IntStream.range(0, before.size() / 4).mapToObj(step -> before.get(4 * step)).toList();
    int held =
        Tasks.seeds(of0)
            + Tasks.immigrants(of0)
            - Tasks.only(Task.Cool.class, of0).mapToInt(Task.Cool::emigrants).sum();

    islands.resize(1);
    islands.orders.clear();
    while (Tasks.seeds(Tasks.of(islands)) == 0) {
      islands.step(true);
    }

    assertThat(held + Tasks.immigrants(Tasks.of(islands))).isEqualTo(Tasks.seeds(before));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void roundsGoOnAsIslandsComeAndGoAtAnyStep(int every) {
    Islands islands = new Islands(ALGORITHM, uniform(60, 3, 300, 0));
    Rng rng = new Rng(every);
    for (int step = 0; step < 240 / every; step++) {
      islands.run(every).resize(1 + rng.nextInt(4));
    }

    assertThat(Tasks.openings(Tasks.of(islands)).map(Opening::tours).distinct())
        .as("the populations of the rounds")
        .hasSizeGreaterThan(2);
  }

  @Test
  void teammatesOfNearlyEqualPaceExchangeToursAtEveryTurn() {
    AsyncIslands run = new AsyncIslands(uniform(3000, 2, 3999, 0), NO_LIMIT);
    run.paces.put(1, 0.97);
    run.runUntil(Tasks.any(Task.HandIn.class));

    assertThat(
            Tasks.only(Task.Cool.class, run.orders)
                .filter(cool -> cool.from() > 0 && cool.to() < 1))
        .hasSize(8)
        .allMatch(cool -> cool.emigrants() > 0);
  }
}
