package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.testing.Islands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed settings, the built-in parts and migration policies, as a user's code meets them. */
@Timeout(300)
class PlugInPartsTest {
  private static final Problem POINTS = Problem.ofPoints(SolverTest.numbers(40, 2));

  private record Probe(
      List<Setting> settings,
      List<String> figures,
      BiFunction<Epoch, Map<String, String>, Tour> body)
      implements Algorithm {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public Set<Feature> handles() {
      return EnumSet.allOf(Feature.class);
    }

    @Override
    public Searcher searcher(Problem problem, Map<String, String> parameters) {
      return epoch -> body.apply(epoch, parameters);
    }
  }

  /**
   * At every other epoch an island takes tours from the one so many further on, or from a negative
   * one.
   */
  private record Skip(int step) implements MigrationPolicy {
    @Override
    public String name() {
      return "skip";
    }

    @Override
    public List<Integer> sources(MigrationView view) {
      return view.epochs(view.island()) % 2 == 0
          ? List.of(step > 0 ? (view.island() + step) % view.islands() : step)
          : List.of();
    }

    @Override
    public OptionalInt replaced(
        double[] lengths, Map<String, String> parameters, RandomGenerator random) {
      return OptionalInt.of(random.nextInt(lengths.length));
    }
  }

  private static Setup setup(Problem problem, Settings settings, int islands) {
    return new Setup(
        Reduction.of(problem.model).instance(), settings, 1, islands, Topology.RING, false, null);
  }

  private static Report oneEpoch(Problem problem, Function<Epoch, Tour> body) {
    Probe probe =
        new Probe(List.of(), List.of("unset", "heat"), (epoch, parameters) -> body.apply(epoch));
    return new AlgorithmAdapter(probe)
        .searcher(setup(problem, Settings.DEFAULTS.recording(), 1), 0, null)
        .epoch(Order.CONTINUE, Cancellation.NEVER);
  }

  static Stream<Problem> problems() {
    Problem oneWay = Problem.ofMatrix(SolverTest.numbers(30, 30));
    return Stream.of(
        POINTS, POINTS.withStart(3).withEnd(5), oneWay, oneWay.withStart(3).withEnd(5));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void thePartsShortenToursAndListTheNearestPlaces(Problem problem) {
    boolean reversible = problem.cost(0, 1) == problem.cost(1, 0);
    Report report =
        oneEpoch(
            problem,
            epoch -> {
              SearchParts parts = epoch.parts();
              for (int place : new int[] {0, 7, 29}) {
                assertThat(parts.neighbours(place, 4))
                    .containsExactly(
                        IntStream.range(0, problem.size())
                            .filter(
                                other ->
                                    other != place
                                        && (other != 3 || reversible || problem.start().isEmpty()))
                            .boxed()
                            .sorted(Comparator.comparing(other -> problem.cost(place, other)))
                            .limit(4)
                            .mapToInt(other -> other)
                            .toArray());
              }
              Tour start = epoch.current();
              Tour improved = parts.improve(start);
              Tour kicked = parts.kick(start, 50);
              assertThat(improved.length()).isLessThan(start.length());
              assertThat(kicked.length()).isLessThan(start.length());
              assertThat(parts.cross(SearchParts.CrossoverKind.PARTITION, start, kicked).length())
                  .isLessThanOrEqualTo(kicked.length());
              assertThat(
                      parts.cross(SearchParts.CrossoverKind.EDGE_ASSEMBLY, start, kicked).length())
                  .isLessThan(start.length());
              if (reversible) {
                problem.tour(
                    parts.cross(SearchParts.CrossoverKind.PATH_JOIN, start, kicked).order());
                return parts.cross(SearchParts.CrossoverKind.SHARED_SUBTOUR, start, kicked);
              }
              return kicked;
            });
    assertThat(report.work()).isGreaterThan(1000);
  }

  @Test
  void aSearcherCountsItsWorkAndReportsItsFigures() {
    Report report =
        oneEpoch(
            POINTS,
            epoch -> {
              epoch.addWork(40);
              epoch.addWork(2);
              epoch.report("heat", 0.5);
              return epoch.current();
            });
    assertThat(report.work()).isEqualTo(42);
    assertThat(report.survey().figures()).containsExactly(Double.NaN, 0.5);
    assertThat(oneEpoch(POINTS, Epoch::current).work()).isOne();
  }

  @Test
  void theHistoryHasItsFiguresAndTheMigrationsTheirSenders(@TempDir Path folder)
      throws IOException {
    Probe probe =
        new Probe(
            List.of(),
            List.of("heat"),
            (epoch, parameters) -> {
              epoch.report("heat", epoch.number() + 0.5);
              return epoch.island() == 1 ? epoch.parts().improve(epoch.current()) : epoch.current();
            });
    Solver.builder()
        .algorithm(probe)
        .islands(2)
        .epochs(4)
        .set("migration.interval", "2")
        .history(folder.resolve("h.csv"))
        .migrations(folder.resolve("m.csv"))
        .build()
        .solve(POINTS);

    assertThat(Files.readAllLines(folder.resolve("h.csv")))
        .extracting(row -> row.replaceFirst(".*,", ""))
        .containsExactly("heat", "0.5", "0.5", "1.5", "1.5", "2.5", "2.5", "3.5", "3.5");
    assertThat(Files.readAllLines(folder.resolve("m.csv")))
        .hasSize(2)
        .last()
        .asString()
        .contains(",1,3,2,migrant,");
  }

  @Test
  void settingsAreCheckedFirstAndArriveReadyToParse() {
    Map<String, String> seen = new ConcurrentHashMap<>();
    Probe probe =
        new Probe(
            List.of(
                Setting.whole("count", 5, 1, 1000, ""),
                Setting.real("share", 0.5, 0, 1, ""),
                Setting.flag("on", false, ""),
                Setting.choice("kind", List.of("a", "b"), "")),
            List.of(),
            (epoch, parameters) -> {
              seen.putAll(parameters);
              return epoch.current();
            });
    Solver.builder()
        .algorithm(probe)
        .set("probe.count", "1e3")
        .set("probe.on", "yes")
        .set("probe.kind", "B")
        .epochs(1)
        .build()
        .solve(POINTS);

    assertThat(seen).isEqualTo(Map.of("count", "1000", "share", "0.5", "on", "true", "kind", "b"));
    assertThatThrownBy(Solver.builder().algorithm(probe).set("probe.share", "2")::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("probe.share must be a number from 0 to 1");
    assertThatThrownBy(
            Solver.builder()
                    .algorithm(
                        new Probe(
                            List.of(Setting.whole("count", 0, 1, 2, "")), List.of(), probe.body()))
                ::build)
        .hasMessageContaining("probe.count must be");
    assertThatThrownBy(
            Solver.builder().algorithm(new Probe(List.of(), List.of("work"), probe.body()))::build)
        .hasMessageContaining("a figure named 'work'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eax", "ga", "sa"})
  void aPolicyChoosesTheSourcesAndSurvivesRestoring(String algorithm) {
    Settings settings =
        new Settings(
            Map.of(
                "migration.policy", "skip", "sa.epoch-trials", "300", "ga.epoch-generations", "1"),
            new PolicyAdapter(new Skip(1)),
            false);
    Islands straight = new Islands(Algorithms.named(algorithm), setup(POINTS, settings, 3));
    Islands rebuilt = new Islands(Algorithms.named(algorithm), setup(POINTS, settings, 3));
    int moves = 0;
    for (int epoch = 0; epoch < 9; epoch++) {
      straight.step(false);
      rebuilt.step(true);
      for (int island = 0; island < 3; island++) {
        for (Survey.Receipt each : straight.reports.get(3 * epoch + island).survey().arrivals()) {
          assertThat(each.from() < 0 ? straight.board().senders(island)[0] : each.from())
              .as("against the ring")
              .isEqualTo((island + 1) % 3);
          moves++;
        }
      }
    }
    assertThat(moves).isPositive();
    assertThat(rebuilt.reports)
        .extracting(Report::work)
        .isEqualTo(straight.reports.stream().map(Report::work).toList());
    assertThat(rebuilt.board().best()).isEqualTo(straight.board().best());
  }

  @Test
  void aPolicysBadAnswerIsNamed() {
    Solver solver =
        Solver.builder().algorithm("lk").migration(new Skip(-1)).islands(2).epochs(3).build();
    assertThatThrownBy(() -> solver.solve(POINTS))
        .hasMessageContaining("the migration policy skip chose island -1");
    assertThatThrownBy(Solver.builder().set("migration.policy", "skip")::build)
        .hasMessageContaining("unknown migration policy 'skip'");
  }
}
