package atoll.internal.coordinator.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.scheduler.Workers;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.runtime.ActorRuntime;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LocalServiceTest {
  private static final Duration LONG = Duration.ofHours(1);
  private static RunService service;
  private final Runs.Heard heard = new Runs.Heard();

  @BeforeAll
  static void boot() throws Exception {
    ActorRuntime runtime = new ActorRuntime();
    runtime.boot();
    runtime.booted().get();
    service = new ActorRunService(runtime, Workers.NONE);
  }

  @AfterAll
  static void close() {
    service.close();
  }

  private RunResult run(SolverSettings settings) {
    return service.start(Runs.spec(Runs.PROBLEM, settings), heard).await();
  }

  private static SolverSettings lockstep(Algorithm algorithm, StopRules stop) {
    return Runs.settings(algorithm, 3, 2, Mode.LOCKSTEP, stop);
  }

  private static int[] sound(SolverSettings settings) {
    return Runs.plainOrder(Runs.PROBLEM, Shuffler.SOUND, settings);
  }

  @ParameterizedTest
  @FieldSource("atoll.internal.engine.island.Topology#NAMED")
  void lockstepGivesThePlainLoopsTourOnAnyThreads(Topology topology) {
    for (int threads : new int[] {1, 3}) {
      SolverSettings settings =
          new SolverSettings(
              Shuffler.SOUND,
              Settings.DEFAULTS,
              6,
              threads,
              7,
              Mode.LOCKSTEP,
              topology,
              Runs.epochs(25));
      RunResult result = run(settings);
      assertThat(result.places()).isEqualTo(sound(settings));
      assertThat(result.stop()).isEqualTo(StopReason.EPOCHS);
      assertThat(result.status().islands()).extracting(IslandStatus::epochs).containsOnly(25L);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9})
  void withNoStopRuleItEndsWhereThePlainLoopDoes(int islands) {
    SolverSettings settings =
        Runs.settings(Shuffler.SOUND, islands, 2, Mode.LOCKSTEP, StopRules.NONE);
    RunResult result = run(settings);
    assertThat(result.stop()).isEqualTo(StopReason.CONVERGED);
    assertThat(result.places()).isEqualTo(sound(settings));
  }

  @ParameterizedTest
  @EnumSource(
      value = Metric.class,
      names = {"EUCLIDEAN", "ROUNDED_EUCLIDEAN"})
  void improvementsFallToTheResult(Metric metric) {
    Problem problem = Shuffler.problem(12_000, metric);
    RunResult result =
        service
            .start(
                Runs.spec(problem, Runs.settings(Shuffler.SOUND, 2, 2, Mode.ASYNC, Runs.epochs(8))),
                heard)
            .await();
    List<Double> lengths = heard.improvements.stream().map(Improvement::length).toList();
    assertThat(lengths)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .last()
        .isEqualTo(result.length());
    assertThat(heard.improvements)
        .allSatisfy(
            each -> assertThat(problem.length(each.places().get())).isEqualTo(each.length()));
    assertThat(result.status().islands()).extracting(IslandStatus::epochs).containsOnly(8L);
    assertThat(result.status().islands()).extracting(IslandStatus::best).contains(result.length());
  }

  @Test
  void theTargetIsInTheInputsUnitsAndFixesALockstepTour() {
    Problem problem = Shuffler.problem(200, Metric.EUCLIDEAN);
    RunResult whole =
        service.start(Runs.spec(problem, lockstep(Shuffler.SOUND, Runs.epochs(30))), heard).await();
    RunResult result =
        service
            .start(
                Runs.spec(
                    problem,
                    lockstep(Shuffler.SOUND, new StopRules(null, null, whole.length(), null))),
                heard)
            .await();
    assertThat(result.stop()).isEqualTo(StopReason.TARGET);
    assertThat(result.places()).isEqualTo(whole.places());
  }

  @Test
  void aStallEndsTheRun() {
    Shuffler idle =
        new Shuffler(
            (island, epoch, report, cancellation) ->
                epoch == 1 ? report : Report.of(null, 1).withData(0));
    assertThat(run(lockstep(idle, new StopRules(null, null, null, Duration.ofMillis(50)))).stop())
        .isEqualTo(StopReason.STALL);
  }

  @Test
  void theTimeLimitDoesNotWaitForAStuckEpoch() {
    Semaphore release = new Semaphore(0);
    Shuffler stuck =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              release.acquireUninterruptibly();
              return report;
            });
    RunResult result =
        run(lockstep(stuck, new StopRules(Duration.ofMillis(100), null, null, null)));
    release.release(3);
    assertThat(result.stop()).isEqualTo(StopReason.TIME);
    assertThat(result.places()).containsExactlyInAnyOrder(IntStream.range(0, 200).toArray());
    assertThat(heard.improvements).extracting(Improvement::length).containsExactly(result.length());
  }

  @Test
  void aFailedEpochIsRedoneToTheSameTour() {
    Set<Integer> failed = ConcurrentHashMap.newKeySet();
    Shuffler flaky =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              if (epoch != 9 || !failed.add(island)) {
                return report;
              }
              return switch (island) {
                case 0 -> throw new IllegalStateException("broken");
                case 1 -> throw new OutOfMemoryError();
                default -> Report.of(new Tour(new int[200], 1), 1);
              };
            });
    SolverSettings settings = lockstep(flaky, Runs.epochs(20));
    RunResult result = run(settings);
    assertThat(result.places()).isEqualTo(sound(settings));
    assertThat(result.status().islands()).extracting(IslandStatus::restores).containsOnly(1);
    assertThat(String.join("\n", heard.warnings))
        .contains("broken", "out of memory", "repeats or invents");
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aSearcherThatKeepsFailingEndsTheRunWithTheBestTour(Mode mode) {
    Shuffler broken =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              if (island == 1 && epoch == 4) {
                throw new IllegalStateException("broken");
              }
              return report;
            });
    RunResult result =
        run(Runs.settings(broken, 3, 2, mode, new StopRules(LONG, null, null, null)));
    assertThat(result.stop()).isEqualTo(StopReason.FAILED);
    assertThat(result.failure()).contains("3 times", "broken");
    assertThat(heard.improvements)
        .last()
        .satisfies(
            last -> {
              assertThat(last.island()).isNotNegative();
              assertThat(last.length()).isEqualTo(result.length());
            });
  }

  @Test
  void aFailingStrategyEndsTheRunWithTheBestTour() {
    RunResult result =
        run(
            lockstep(
                new Shuffler(
                    (island, epoch, report, cancellation) ->
                        epoch < 3 ? report : report.withData()),
                Runs.epochs(9)));
    assertThat(result.failure()).contains("strategy");
    assertThat(result.length())
        .isLessThanOrEqualTo(Runs.PROBLEM.length(sound(lockstep(Shuffler.SOUND, Runs.epochs(2)))));
  }

  @Test
  void aFailingListenerEndsTheRun() {
    RunResult result =
        service
            .start(
                Runs.spec(
                    Runs.PROBLEM, lockstep(Shuffler.SOUND, new StopRules(LONG, null, null, null))),
                new RunListener() {
                  @Override
                  public void improved(Improvement improvement) {
                    throw new IllegalStateException("deaf");
                  }
                })
            .await();
    assertThat(result.stop()).isEqualTo(StopReason.FAILED);
    assertThat(result.failure()).contains("deaf");
  }

  @Test
  void anInterruptCancelsAndIsKept() {
    Run run =
        service.start(
            Runs.spec(
                Runs.PROBLEM, lockstep(Shuffler.SOUND, new StopRules(LONG, null, null, null))),
            heard);
    Thread.currentThread().interrupt();
    assertThat(run.await().stop()).isEqualTo(StopReason.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theInitialTourIsTheFirstBest() {
    int[] good = sound(lockstep(Shuffler.SOUND, Runs.epochs(100)));
    RunResult result =
        service
            .start(
                new RunSpec(
                    Runs.PROBLEM,
                    lockstep(Shuffler.SOUND, Runs.epochs(1)),
                    List.of(good),
                    null,
                    System.nanoTime()),
                heard)
            .await();
    assertThat(heard.improvements.get(0).places().get()).isEqualTo(good);
    assertThat(result.length()).isLessThanOrEqualTo(Runs.PROBLEM.length(good));
  }

  @Test
  void severalRunsShareAHost() {
    List<SolverSettings> all =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                islands ->
                    Runs.settings(Shuffler.SOUND, islands, 1, Mode.LOCKSTEP, Runs.epochs(30)))
            .toList();
    List<Run> runs =
        all.stream()
            .map(settings -> service.start(Runs.spec(Runs.PROBLEM, settings), heard))
            .toList();
    for (int i = 0; i < runs.size(); i++) {
      assertThat(runs.get(i).await().places()).isEqualTo(sound(all.get(i)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aTinyProblemIsSolvedExactly(int places) {
    RunResult result =
        service
            .start(
                Runs.spec(
                    Shuffler.problem(places, Metric.EUCLIDEAN),
                    lockstep(Shuffler.SOUND, StopRules.NONE)),
                heard)
            .await();
    assertThat(result.stop()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.places()).containsExactlyInAnyOrder(IntStream.range(0, places).toArray());
  }

  @Test
  void runsThatCannotWorkAreRefused() {
    assertThatThrownBy(
            () -> run(Runs.settings(Shuffler.SOUND, 2_000_000_000, 1, Mode.ASYNC, StopRules.NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs about 24,414,063 MB");
    assertThatThrownBy(() -> run(Runs.settings(Shuffler.SOUND, 2, 0, Mode.ASYNC, StopRules.NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--listen");
    Problem path = Runs.PROBLEM.withRoute(new Route(true, Route.ANY, Route.ANY));
    assertThatThrownBy(
            () ->
                service
                    .start(Runs.spec(path, lockstep(Shuffler.SOUND, StopRules.NONE)), heard)
                    .await())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("open paths");
  }

  @Test
  void aFailedBootDrawsOneWarningAndChangesNoTour() {
    ActorRuntime runtime = new ActorRuntime();
    runtime.boot(
        () -> {
          throw new IllegalStateException("no room");
        });
    assertThatThrownBy(runtime.booted()::get).hasMessageContaining("no room");
    SolverSettings settings = lockstep(Shuffler.SOUND, Runs.epochs(10));
    try (RunService own = new ActorRunService(runtime, Workers.NONE)) {
      assertThat(own.start(Runs.spec(Runs.PROBLEM, settings), heard).await().places())
          .isEqualTo(sound(settings));
    }
    assertThat(heard.warnings)
        .singleElement()
        .asString()
        .contains("Pekko did not start", "no room");
  }

  @Test
  void theActorsTakeOverMidRunAndClosingLeavesNoThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    ActorRuntime runtime = new ActorRuntime();
    Shuffler waiting =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              while (island == 1 && epoch == 10 && !runtime.booted().isDone()) {
                LockSupport.parkNanos(1_000_000);
              }
              return report;
            });
    SolverSettings settings = lockstep(waiting, Runs.epochs(40));
    Run endless;
    try (RunService own = new ActorRunService(runtime, Workers.NONE)) {
      assertThat(own.start(Runs.spec(Runs.PROBLEM, settings), heard).await().places())
          .isEqualTo(sound(settings));
      endless =
          own.start(
              Runs.spec(
                  Runs.PROBLEM, lockstep(Shuffler.SOUND, new StopRules(LONG, null, null, null))),
              heard);
    }
    assertThat(endless.await().stop()).isEqualTo(StopReason.CANCELLED);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !before.contains(thread))
        .isEmpty();
  }

  @Test
  void aRunThatGoesOnMovesToPekko() throws Exception {
    ActorRuntime runtime = new ActorRuntime();
    try (RunService onDemand = new ActorRunService(runtime, Workers.NONE)) {
      Shuffler slow =
          new Shuffler(
              (island, epoch, report, cancellation) -> {
                LockSupport.parkNanos(5_000_000);
                return report;
              });
      Run run =
          onDemand.start(
              Runs.spec(Runs.PROBLEM, lockstep(slow, new StopRules(LONG, null, null, null))),
              heard);

      runtime.booted().get();
      run.cancel();

      assertThat(run.await().stop()).isEqualTo(StopReason.CANCELLED);
    }
  }
}
