package atoll.internal.bench;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The seconds of one run on its own budget: in a plain loop, and on actors that have already
 * started and have one thread for epochs. Both must end with the same tour, so they did the same
 * work.
 */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 4)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ActorBenchmark {
  @Param("ratsp-ga")
  public String algorithm;

  @Param("uniform:100")
  public String problem;

  private Workload workload;
  private int[] expected;
  private RunService service;

  @Setup
  public void start() {
    workload = Workload.of(algorithm, problem);
    expected = plainLoop();
    service = RunServices.local();
  }

  @TearDown
  public void stop() {
    service.close();
  }

  @Benchmark
  public int[] plainLoop() {
    return workload.reduction().toPlaces(workload.loop(true).run(Long.MAX_VALUE).cities());
  }

  @Benchmark
  public int[] actors() {
    SolverSettings settings =
        new SolverSettings(
            workload.algorithm(),
            Settings.DEFAULTS,
            workload.islands(),
            1,
            Workload.SEED,
            Mode.LOCKSTEP,
            Topology.STAR,
            StopRules.NONE);
    RunSpec spec =
        new RunSpec(workload.reduction().problem(), settings, List.of(), null, System.nanoTime());
    int[] order = service.start(spec, new RunListener() {}).await().places();
    if (!Arrays.equals(order, expected)) {
      throw new IllegalStateException("the actors and the plain loop ended with different tours");
    }
    return order;
  }
}
