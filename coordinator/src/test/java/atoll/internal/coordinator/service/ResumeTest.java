package atoll.internal.coordinator.service;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.coordinator.run.Checkpointing;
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
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.StateWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ResumeTest {
  @TempDir Path folder;
  private final RunService service = RunServices.localOnDemand();
  private final Runs.Heard heard = new Runs.Heard();

  @AfterEach
  void close() {
    service.close();
  }

  private Run start(SolverSettings settings, Path file, boolean resume) {
    return service.start(
        new RunSpec(
            Runs.PROBLEM,
            settings,
            List.of(),
            new Checkpointing(file, Duration.ZERO, resume),
            System.nanoTime()),
        heard);
  }

  private static SolverSettings lockstep(Algorithm algorithm, long epochs) {
    return Runs.settings(algorithm, 4, 2, Mode.LOCKSTEP, Runs.epochs(epochs));
  }

  @Test
  void aFinishedRunGoesOnWithTheCheckpointsSettings() {
    Path file = folder.resolve("run");
    start(lockstep(Shuffler.SOUND, 10), file, false).await();
    SolverSettings others =
        new SolverSettings(
            Shuffler.SOUND,
            Settings.DEFAULTS,
            0,
            1,
            99,
            Mode.ASYNC,
            Topology.NONE,
            Runs.epochs(30));
    RunResult result = start(others, file, true).await();
    assertThat(result.places())
        .isEqualTo(Runs.plainOrder(Runs.PROBLEM, Shuffler.SOUND, lockstep(Shuffler.SOUND, 30)));
    assertThat(result.settings().seed()).isEqualTo(7);
    assertThat(result.status().islands()).extracting(IslandStatus::work).containsOnly(30 * 20L);
  }

  @Test
  void whatCancelledEpochsReportDoesNotSteerTheResumedRun() throws InterruptedException {
    Path file = folder.resolve("run");
    CountDownLatch reached = new CountDownLatch(1);
    Shuffler pausing =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              if (island != 1 || epoch != 12) {
                return report;
              }
              reached.countDown();
              while (!cancellation.requested()) {
                Thread.yield();
              }
              return report.withData(-1);
            });
    Run run = start(lockstep(pausing, 30), file, false);
    reached.await();
    run.cancel();
    RunResult cancelled = run.await();
    assertThat(CheckpointFile.read(file, Runs.PROBLEM).bestPlaces()).isEqualTo(cancelled.places());

    heard.improvements.clear();
    RunResult result = start(lockstep(Shuffler.SOUND, 30), file, true).await();
    assertThat(result.places())
        .isEqualTo(Runs.plainOrder(Runs.PROBLEM, Shuffler.SOUND, lockstep(Shuffler.SOUND, 30)));
    assertThat(heard.improvements).extracting(Improvement::length).contains(cancelled.length());
  }

  @Test
  void aCheckpointThatCannotBeWrittenWarnsOnceAndTheSearchGoesOn() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("gone"));
    RunResult result =
        service
            .start(
                new RunSpec(
                    Runs.PROBLEM,
                    lockstep(Shuffler.SOUND, 30),
                    List.of(),
                    new Checkpointing(inner.resolve("run"), Duration.ZERO, false),
                    System.nanoTime()),
                new RunListener() {
                  @Override
                  public void started(SolverSettings settings) {
                    assertThat(inner.toFile().renameTo(folder.resolve("moved").toFile())).isTrue();
                  }

                  @Override
                  public void warning(String message) {
                    heard.warning(message);
                  }
                })
            .await();
    assertThat(result.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(heard.warnings).singleElement().asString().contains("cannot write the checkpoint");
  }

  @Test
  void stateThatTheAlgorithmCannotReadStillKeepsTheTour() throws IOException {
    Path file = folder.resolve("run");
    RunResult first = start(lockstep(Shuffler.SOUND, 30), file, false).await();
    Checkpoint saved = CheckpointFile.read(file, Runs.PROBLEM);
    CheckpointFile.write(file, withState(saved, new byte[1], saved.islands()));
    byte[] unreadable = Files.readAllBytes(file);
    assertThat(start(lockstep(Shuffler.SOUND, 1), file, true).await().places())
        .isEqualTo(first.places());
    assertThat(heard.warnings).singleElement().asString().contains("starting afresh");
    assertThat(folder.resolve("run.previous")).hasBinaryContent(unreadable);
  }

  @Test
  void aDamagedPopulationOnAnyIslandAlsoKeepsTheTourAndTheFile() throws IOException {
    Path file = folder.resolve("run");
    Algorithm eax = Algorithms.named("eax");
    RunResult first = start(lockstep(eax, 2), file, false).await();
    Checkpoint saved = CheckpointFile.read(file, Runs.PROBLEM);
    StateWriter state = new StateWriter();
    state.putLong(1);
    state.putInt(0);
    state.putBoolean(true);
    state.putLong(1);
    state.putBytes(new byte[] {1, 2, 3});
    List<SavedIsland> islands = new ArrayList<>(saved.islands());
    islands.set(3, new SavedIsland(2, 0, 0, 0, 0, 0, false, state.toBytes(), 2, List.of(), false));
    CheckpointFile.write(file, withState(saved, saved.strategy(), islands));
    RunResult result = start(lockstep(eax, 3), file, true).await();
    assertThat(result.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(result.length()).isLessThanOrEqualTo(first.length());
    assertThat(heard.warnings).singleElement().asString().contains("run.previous");
  }

  @Test
  void aRunWhoseCoordinatorFailsStillSavesItsBestTour() {
    Path file = folder.resolve("run");
    Shuffler lying =
        new Shuffler(
            (island, epoch, report, cancellation) -> epoch == 9 ? report.withData() : report);
    RunResult result =
        service
            .start(
                new RunSpec(
                    Runs.PROBLEM,
                    lockstep(lying, 30),
                    List.of(),
                    new Checkpointing(file, Duration.ofHours(1), false),
                    System.nanoTime()),
                heard)
            .await();
    assertThat(result.failure()).contains("the coordinator or its strategy failed");
    assertThat(CheckpointFile.read(file, Runs.PROBLEM).bestPlaces()).isEqualTo(result.places());
  }

  private static Checkpoint withState(
      Checkpoint saved, byte[] strategy, List<SavedIsland> islands) {
    return new Checkpoint(
        CheckpointFile.VERSION,
        saved.fingerprint(),
        saved.algorithm(),
        saved.parameters(),
        saved.seed(),
        saved.mode(),
        saved.topology(),
        saved.ownBudget(),
        saved.proving(),
        null,
        saved.seconds(),
        saved.bestPlaces(),
        saved.board(),
        strategy,
        islands,
        saved.history());
  }
}
