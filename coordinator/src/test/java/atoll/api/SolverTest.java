package atoll.api;

import static atoll.api.Problem.FORBIDDEN;
import static atoll.api.ProblemTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.run.StopReason;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SolverTest {
  private static final Problem SCATTER = scatter(80, 2);
  private static final Solver SEEDED =
      Solver.builder().algorithm("ratsp-ga").islands(2).seed(7).epochs(2).build();

  static double[][] numbers(int rows, int columns) {
    Random random = new Random(rows);
    return Stream.generate(() -> random.doubles(columns).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  static Problem scatter(int places, int dimensions) {
    return Problem.ofPoints(numbers(places, dimensions));
  }

  @Test
  void searchesAtOnceGiveTheLoneResultAndLeaveNoThread() {
    Tour alone = SEEDED.solve(SCATTER).tour();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Search> searches =
        Stream.generate(() -> SEEDED.start(SCATTER, progress -> {})).limit(3).toList();
    searches.forEach(search -> assertThat(search.await().tour()).isEqualTo(alone));
    assertThat(searches).allMatch(Search::isDone);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void progressFallsToTheResult() {
    List<Progress> heard = new ArrayList<>();
    Result result = SEEDED.start(SCATTER, heard::add).await();
    assertThat(heard.stream().map(Progress::length).toList())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(heard.get(heard.size() - 1).tour()).isEqualTo(SCATTER.tour(result.tour().order()));
    assertThat(result.stop()).isEqualTo(Result.Stop.EPOCHS);
    assertThat(result.seed()).isEqualTo(7);
    assertThat(result.islands()).isEqualTo(2);
  }

  @Test
  void aListenerThatThrowsCostsAWarningAndNotTheTour() {
    Result result =
        SEEDED
            .start(
                SCATTER,
                progress -> {
                  throw new IllegalStateException("oops");
                })
            .await();
    assertThat(result.stop()).isEqualTo(Result.Stop.EPOCHS);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("oops")).hasSize(1);
  }

  @Test
  void anInterruptCancelsAndKeepsTheInitialTour() {
    Tour initial = SEEDED.solve(SCATTER).tour();
    Thread.currentThread().interrupt();
    Result result = Solver.builder().time(Duration.ofHours(1)).build().improve(initial);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stop()).isEqualTo(Result.Stop.CANCELLED);
    assertThat(result.tour().length()).isLessThanOrEqualTo(initial.length());
  }

  @Test
  void aProblemWhoseEveryTourIsForbiddenGivesNoTour() {
    // Two triangles that share place 2: each place can be reached and left, but no round trip
    // exists.
    double[][] costs = new double[5][5];
    for (int from = 0; from < 5; from++) {
      for (int to = 0; to < 5; to++) {
        costs[from][to] = (from - 2) * (to - 2) < 0 ? FORBIDDEN : 1;
      }
    }
    List<Progress> heard = new ArrayList<>();
    Solver solver = Solver.builder().epochs(1).build();
    assertRefused(
        () -> solver.start(Problem.ofMatrix(costs), heard::add).await(), "forbidden", "'index ");
    assertThat(heard).isEmpty();
    assertThat(solver.solve(Problem.ofMatrix(costs).asPath()).tour().length()).isEqualTo(4);
  }

  @Test
  void badSettingsAndNumbersAreRefused() {
    assertRefused(() -> Solver.builder().set("topolgy", "ring").build(), "topology");
    assertRefused(() -> Solver.builder().algorithm("nothing").build(), "unknown algorithm");
    assertRefused(() -> Solver.builder().time(Duration.ofMillis(-5)).build(), "time");
    assertRefused(() -> Solver.builder().threads(0).build(), "threads");
    assertRefused(
        () -> SEEDED.solve(Problem.ofPoints(new double[][] {{0}, {Double.NaN}})), "'index 1'");
  }

  @Test
  void everyStopReasonButFailureHasAPublicName() {
    assertThat(
            Arrays.stream(StopReason.values())
                .filter(reason -> reason != StopReason.FAILED)
                .map(Enum::name))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Result.Stop.values()).map(Enum::name).toList());
  }

  @Test
  void aResultHasItsBoundItsIslandsAndAFuture(@TempDir Path folder) throws Exception {
    Problem problem = Problem.named("uniform:60");
    Search search =
        Solver.builder().islands(2).epochs(3).bound(true).build().start(problem, progress -> {});
    Result result = search.future().get();

    assertThat(result).isSameAs(search.await());
    assertThat(result.lowerBound().orElseThrow())
        .isBetween(0.95 * result.tour().length(), result.tour().length());
    assertThat(result.islandStatistics())
        .extracting(IslandStatistics::epochs)
        .containsExactly(3L, 3L);
    for (String name : List.of("t.tour", "t.csv", "t.json", "t.geojson")) {
      result.tour().write(folder.resolve(name));
      assertThat(problem.readTour(folder.resolve(name))).isEqualTo(result.tour());
    }
    assertThatThrownBy(() -> result.tour().write(folder.resolve("t.gpx")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("latitudes");
  }

  @Test
  void cancellingAFutureCancelsItsSearchWhoseThreadsAreDaemons() {
    Search search =
        Solver.builder()
            .time(Duration.ofHours(1))
            .build()
            .start(Problem.named("uniform:300"), progress -> {});
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().startsWith("atoll"))
        .isNotEmpty()
        .allMatch(Thread::isDaemon);
    search.future().cancel(true);
    assertThat(search.await().stop()).isEqualTo(Result.Stop.CANCELLED);
  }

  @Test
  void aFutureFailsAsAwaitDoes() {
    Search search =
        Solver.builder().algorithm("som").build().start(Problem.named("kurihara"), progress -> {});
    assertThatThrownBy(search.future()::get).hasCauseInstanceOf(InvalidInputException.class);
  }

  @Test
  void arrivalsCountFromTheDeparture() {
    Tour tour = Problem.named("kurihara").tour(0, 6, 12, 7, 1, 2, 8, 3, 13, 9, 4, 10, 11, 5);
    assertThat(tour.arrivals()).hasSize(15).startsWith(0, 0.6, 1.2);
    assertThat(Problem.named("time-dependent:3").tour(0, 1, 2).arrivals()).startsWith(360);
  }

  @Test
  void aReportSaysWhatItNeeds(@TempDir Path folder) {
    assertThatThrownBy(
            () ->
                Solver.builder()
                    .report(folder.resolve("r.html"))
                    .build()
                    .solve(Problem.named("uniform:5")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("atoll-all");
  }

  @Test
  void windowsAreKeptAndWaitedFor() {
    double never = Double.POSITIVE_INFINITY;
    Problem day =
        Problem.ofPoints(new double[][] {{0, 0}, {3, 0}, {0, 4}, {3, 4}})
            .withWindows(
                new double[][] {{0, never, 0}, {30, never, 5}, {0, never, 0}, {0, 10, 0}}, 0.5);
    Solver solver = Solver.builder().build();
    assertThat(solver.solve(day).tour().length()).isEqualTo(16);
    Tour tour = solver.solve(day.minimisingTime()).tour();
    assertThat(tour.arrivals()).containsExactly(0, 10, 16, 26, 41);
    assertThat(tour.waits()).containsExactly(0, 0, 0, 4, 0);
    assertThat(tour.departures()).containsExactly(0, 10, 16, 35, 41);
    assertThatThrownBy(() -> solver.solve(day.withReturn(0, 40)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("proven");
  }

  @Test
  void aBoundThatMeetsTheTourEndsTheSearchAsOptimal() {
    double[][] ring = new double[60][60];
    for (int leg = 0; leg < 60 * 60; leg++) {
      ring[leg / 60][leg % 60] = Math.floorMod(leg % 60 - leg / 60, 60) == 7 ? 1 : 5;
    }
    Result result =
        Solver.builder()
            .time(Duration.ofSeconds(60))
            .bound(true)
            .build()
            .solve(Problem.ofMatrix(ring));
    assertThat(result.stop()).isEqualTo(Result.Stop.OPTIMAL);
    assertThat(result.tour().length()).isEqualTo(60);
    assertThat(result.lowerBound()).hasValue(60);
    assertThat(result.elapsed())
        .as("it did not wait for its limit")
        .isLessThan(Duration.ofSeconds(59));
  }

  @Test
  void eachSettingThatACheckpointOverridesIsNamed(@TempDir Path folder) {
    Solver.Builder builder =
        Solver.builder()
            .algorithm("lk")
            .seed(7)
            .epochs(1)
            .checkpoint(folder.resolve("run"), Duration.ofHours(1));
    builder.set("lk.depth", "3").build().solve(SCATTER);
    builder.resume(true).set("lk.depth", "3.0").set("topology", "star");
    assertThat(builder.build().solve(SCATTER).warnings()).isEmpty();

    builder.algorithm("eax").seed(8).set("topology", "ring").set("mode", "async");
    builder.set("lk.depth", "4").set("timed.kicks", "9");
    String resumed = " is not used, as the run is resumed with ";
    assertThat(builder.build().solve(SCATTER).warnings())
        .containsExactly(
            "algorithm eax" + resumed + "the checkpoint's algorithm lk",
            "lk.depth 4" + resumed + "the checkpoint's lk.depth 3",
            "mode async" + resumed + "the checkpoint's mode lockstep",
            "seed 8" + resumed + "the checkpoint's seed 7",
            "timed.kicks 9" + resumed + "lk, which has no such setting",
            "topology ring" + resumed + "the checkpoint's topology star");
  }

  @Test
  void withNoTimeToSearchTheRouteIsKeptOrTheLimitIsBlamed() {
    Solver hasty = Solver.builder().time(Duration.ofNanos(1000)).build();
    Result path = hasty.solve(scatter(2000, 2).withStart(5).withEnd(9));
    assertThat(path.searched()).isFalse();
    assertThat(path.tour().order()).startsWith(5).endsWith(9).hasSize(2000).doesNotHaveDuplicates();

    double[][] costs = new double[2000][2000];
    costs[0][1] = FORBIDDEN;
    costs[1][0] = FORBIDDEN;
    assertRefused(() -> hasty.solve(Problem.ofMatrix(costs)), "the time limit passed");
  }
}
