package atoll.internal.coordinator.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.host.Hosts;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Host;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateWriter;
import com.typesafe.config.ConfigFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Users keep checkpoints across releases, so every sample (gzip and Base64, named
 * ALGORITHM.vFORMAT.txt) must still resume. {@code -Datoll.samples=lk,eax} writes samples of the
 * current format for those algorithms.
 */
@Timeout(300)
class CheckpointSamplesTest {
  private static final Path SAMPLES =
      Path.of(System.getProperty("atoll.root"), "coordinator/src/test/resources/samples");
  private static final int PLACES = 40;
  private static Host host;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    host = Hosts.local();
    for (String algorithm : System.getProperty("atoll.samples", "").split(",")) {
      if (!algorithm.isEmpty()) {
        writeSample(algorithm, folder.resolve(algorithm));
      }
    }
  }

  @AfterAll
  static void close() {
    host.close();
  }

  static List<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleResumesWhereItStopped(String name, @TempDir Path folder) throws IOException {
    String algorithm = name.substring(0, name.indexOf('.'));
    Problem problem = problemFor(algorithm);
    Path file = folder.resolve("run.ckpt");
    byte[] packed = Base64.getMimeDecoder().decode(Files.readString(SAMPLES.resolve(name)));
    Files.copy(new GZIPInputStream(new ByteArrayInputStream(packed)), file);
    Checkpoint saved = CheckpointFile.read(file, problem);
    long epochs = saved.islands().get(0).epochs() + 2;
    List<String> warnings = new ArrayList<>();
    RunResult result =
        start(
                problem,
                "epochs = " + epochs,
                new Checkpointing(file, Duration.ofHours(1), true),
                warnings)
            .await();
    assertThat(warnings).isEmpty();
    assertThat(result.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(result.settings().algorithm().name()).isEqualTo(algorithm);
    assertThat(result.settings().seed()).isEqualTo(5);
    assertThat(result.status().islands())
        .extracting(IslandStatus::epochs)
        .containsExactly(epochs, epochs);
    assertThat(result.length()).isLessThanOrEqualTo(problem.length(saved.bestOrder()));
  }

  private static void writeSample(String algorithm, Path file) throws IOException {
    Problem problem = problemFor(algorithm);
    start(
            problem,
            "algorithm = " + algorithm + ", seed = 5, islands = 2, epochs = 3",
            new Checkpointing(file, Duration.ofHours(1), false),
            new ArrayList<>())
        .await();
    Checkpoint run = CheckpointFile.read(file, problem);
    Setup setup =
        new Setup(
            Reduction.of(problem).instance(),
            run.parameters(),
            run.seed(),
            2,
            run.topology(),
            false,
            null);
    List<SavedIsland> islands =
        List.of(
            withSnapshot(
                run.islands().get(0), Algorithms.named(algorithm).searcher(setup, 0, null)),
            run.islands().get(1));
    CheckpointFile.write(
        file,
        new Checkpoint(
            run.fingerprint(),
            algorithm,
            run.parameters(),
            run.seed(),
            run.mode(),
            run.topology(),
            run.ownBudget(),
            null,
            run.seconds(),
            run.bestOrder(),
            run.board(),
            run.strategy(),
            islands));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(file, out);
    }
    Files.writeString(
        Files.createDirectories(SAMPLES)
            .resolve(algorithm + ".v" + CheckpointFile.VERSION + ".txt"),
        Base64.getMimeEncoder(100, new byte[] {'\n'}).encodeToString(packed.toByteArray()) + "\n");
  }

  /** So short a run takes no snapshot by itself, but a sample must hold a searcher's state. */
  private static SavedIsland withSnapshot(SavedIsland island, Searcher searcher) {
    if (island.snapshot() != null) {
      return island;
    }
    List<Order> orders = island.orders();
    int replayed = orders.size() - 1;
    orders.subList(0, replayed).forEach(order -> searcher.epoch(order, Cancellation.NEVER));
    StateWriter snapshot = new StateWriter();
    searcher.save(snapshot);
    return new SavedIsland(
        island.epochs(),
        island.crossovers(),
        island.work(),
        island.best(),
        island.busySeconds(),
        island.restores(),
        island.finished(),
        snapshot.toBytes(),
        replayed,
        orders.subList(replayed, orders.size()),
        island.unanswered());
  }

  private static Run start(
      Problem problem, String settings, Checkpointing checkpointing, List<String> warnings) {
    RunSpec spec =
        new RunSpec(
            problem,
            SettingsReader.read(ConfigFactory.parseString(settings), ""),
            null,
            checkpointing,
            System.nanoTime());
    return host.start(
        spec,
        new RunListener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        });
  }

  /** The samples hold these problems' fingerprints, so they must not change. */
  private static Problem problemFor(String algorithm) {
    Random random = new Random(1);
    if (Algorithms.named(algorithm).needs().contains(Trait.TIME_DEPENDENT)) {
      double[][] times = {numbers(random, PLACES * PLACES), numbers(random, PLACES * PLACES)};
      return Problem.of("", new TimeBands(0, new double[PLACES], new double[] {0, 500}, times));
    }
    return Problem.of("", new Points(2, numbers(random, 2 * PLACES), Metric.EUCLIDEAN));
  }

  private static double[] numbers(Random random, int count) {
    return Stream.generate(() -> 1 + random.nextInt(1000))
        .limit(count)
        .mapToDouble(Integer::doubleValue)
        .toArray();
  }
}
