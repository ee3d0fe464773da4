package atoll.internal.coordinator.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.tour.SharedWork;
import atoll.internal.worker.protocol.ProblemCodec;
import com.typesafe.config.ConfigFactory;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only what holds at any speed of the machine: a simulation's times are measured CPU times. */
@Timeout(180)
class SimulatedRunTest {
  private static final RunService SERVICE = RunServices.local();

  @AfterAll
  static void close() {
    SERVICE.close();
  }

  private static SolverSettings on(String cluster, Algorithm algorithm, String more) {
    return SettingsReader.read(
        ConfigFactory.parseString("seed = 7, simulate = " + cluster + ", " + more),
        "",
        List.of(algorithm));
  }

  private static RunResult run(Problem problem, SolverSettings settings) {
    return SERVICE.start(Runs.spec(problem, settings), new RunListener() {}).await();
  }

  /** Each epoch uses this much CPU time, and polls as it goes. */
  private static Shuffler burning(long millis) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return new Shuffler(
        (island, epoch, report, cancellation) -> {
          long end = threads.getCurrentThreadCpuTime() + millis * 1_000_000;
          while (threads.getCurrentThreadCpuTime() < end && !cancellation.requested()) {
            Thread.onSpinWait();
          }
          return report;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"regional-eax", "eax", "lk", "ratsp-ga"})
  void lockstepGivesTheRealTourThroughTheRealEncoding(String name) {
    Algorithm algorithm = Algorithms.named(name);
    SolverSettings settings =
        on("3x2", algorithm, "islands = 6, epochs = " + (name.endsWith("eax") ? 8 : 2));

    RunResult result = run(Runs.PROBLEM, settings);

    assertThat(result.places()).isEqualTo(Runs.plainOrder(Runs.PROBLEM, algorithm, settings));
    assertThat(result.status().nodes()).extracting(NodeStatus::islands).containsExactly(2, 2, 2);
    assertThat(result.status().nodes().subList(1, 3))
        .allMatch(
            node ->
                node.bytesSent() > ProblemCodec.bytesIn(ProblemCodec.encode(Runs.PROBLEM))
                    && node.bytesReceived() > 0);
  }

  @Test
  void eachEpochIsChargedOnItsOwnCoreAndIslandsBeyondTheCoresTakeTurns() {
    String work = "islands = 8, epochs = 2";
    double oneCore = run(Runs.PROBLEM, on("1x1", burning(100), work)).status().seconds();
    double eightCores = run(Runs.PROBLEM, on("1x8", burning(100), work)).status().seconds();

    assertThat(oneCore).isGreaterThan(16 * 0.1);
    assertThat(eightCores).isGreaterThan(2 * 0.1).isLessThan(oneCore / 2);
  }

  @Test
  void messagesPayForLatencyAndBandwidth() {
    Problem problem = Shuffler.problem(2000, Metric.EUCLIDEAN);

    // Each epoch is an order and an answer.
    assertThat(
            run(Runs.PROBLEM, on("2x1", Shuffler.SOUND, "epochs = 3, latency = 5s"))
                .status()
                .seconds())
        .isBetween(30.0, 35.0);
    // The problem alone is 32,000 bytes.
    assertThat(
            run(problem, on("2x1", Shuffler.SOUND, "epochs = 1, bandwidth = 10kbit/s"))
                .status()
                .seconds())
        .isGreaterThan(25.6);
  }

  @Test
  void theTimeLimitIsOnTheVirtualClockAndCutsEpochsShort() {
    RunResult result = run(Runs.PROBLEM, on("2x2", burning(3_600_000), "time = 700ms"));

    assertThat(result.stop()).isEqualTo(StopReason.TIME);
    assertThat(result.status().seconds()).isGreaterThanOrEqualTo(0.7);
    assertThat(result.status().islands())
        .extracting(IslandStatus::epochs)
        .containsExactly(1L, 1L, 1L, 1L);
  }

  /** Even on one real thread. */
  @Test
  void workThatIslandsShareIsSplitAmongTheCoresOfEachNode() {
    Map<Thread, Integer> chunks = new ConcurrentHashMap<>();
    SharedWork work = new SharedWork(16);
    Shuffler.Hook burn = burning(30).hook();
    Shuffler sharing =
        new Shuffler(
            (island, epoch, report, cancellation) -> {
              work.complete(
                  cancellation,
                  chunk -> {
                    chunks.merge(Thread.currentThread(), 1, Integer::sum);
                    burn.after(island, epoch, report, cancellation);
                  });
              return report;
            });

    run(Runs.PROBLEM, on("1x4", sharing, "epochs = 1, threads = 1"));

    assertThat(chunks.values()).hasSize(4).allMatch(count -> count <= 6);
  }

  @Test
  void cancellingLeavesNoThreadAndACheckpointIsRefused(@TempDir Path folder)
      throws InterruptedException {
    CountDownLatch searching = new CountDownLatch(1);
    SolverSettings settings = on("2x3", Shuffler.SOUND, "time = 1h");
    Run run =
        SERVICE.start(
            Runs.spec(Runs.PROBLEM, settings),
            new RunListener() {
              @Override
              public void improved(Improvement improvement) {
                searching.countDown();
              }
            });
    searching.await();
    run.cancel();

    assertThat(run.await().stop()).isEqualTo(StopReason.CANCELLED);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("atoll-simulated"));
    assertThatThrownBy(
            SERVICE.start(
                    new RunSpec(
                        Runs.PROBLEM,
                        settings,
                        List.of(),
                        new Checkpointing(folder.resolve("run"), Duration.ZERO, false),
                        0),
                    new RunListener() {})
                ::await)
        .hasMessageContaining("no checkpoint");
    assertThat(folder).isEmptyDirectory();
  }
}
