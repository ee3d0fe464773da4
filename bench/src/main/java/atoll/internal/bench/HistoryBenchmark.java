package atoll.internal.bench;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.problem.Problem;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The cost of {@code --history} and {@code --migrations}: one lockstep run on one thread, with and
 * without them.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 8)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class HistoryBenchmark {
  /** An algorithm, a problem and the epochs of each of four islands. */
  @Param({
    "auto uniform:5000 12",
    "lk uniform:5000 8",
    "ga uniform:200 100",
    "ratsp-ga uniform:200 5"
  })
  public String search;

  private Problem problem;
  private SolverSettings settings;
  private RunService service;
  private Path folder;
  private int[] expected;

  @Setup
  public void start() throws IOException {
    String[] words = search.split(" ", -1);
    problem = Workload.of(words[0], words[1]).reduction().problem();
    settings =
        SettingsReader.read(
            ConfigFactory.parseMap(
                Map.of(
                    "algorithm",
                    words[0],
                    "epochs",
                    words[2],
                    "islands",
                    4,
                    "threads",
                    1,
                    "seed",
                    1)),
            "");
    service = RunServices.local();
    folder = Files.createTempDirectory("atoll-bench-");
    expected = plain();
  }

  @TearDown
  public void stop() throws IOException {
    service.close();
    Files.deleteIfExists(folder.resolve("history.csv"));
    Files.deleteIfExists(folder.resolve("migrations.csv"));
    Files.delete(folder);
  }

  @Benchmark
  public int[] plain() {
    return service.start(spec(settings), new RunListener() {}).await().places();
  }

  @Benchmark
  public int[] recorded() throws IOException {
    RunSpec spec = spec(settings.recording());
    EpochTables tables =
        new EpochTables(
            spec, folder.resolve("history.csv"), folder.resolve("migrations.csv"), warning -> {});
    int[] order = service.start(spec, tables).await().places();
    tables.finish();
    if (!Arrays.equals(order, expected)) {
      throw new IllegalStateException("recording changed the tour");
    }
    return order;
  }

  private RunSpec spec(SolverSettings with) {
    return new RunSpec(problem, with, List.of(), null, System.nanoTime());
  }
}
