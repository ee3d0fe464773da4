package atoll.internal.bench;

import atoll.internal.engine.island.PlainLoop;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * RaTSP trials a second on one core, over whole epochs with their moves and crossovers: the {@code
 * trials} row.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 2)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TrialBenchmark {
  @Param({"ratsp", "ratsp-ga"})
  public String algorithm;

  @Param("uniform:152")
  public String problem;

  private PlainLoop loop;

  /** JMH clears this for each iteration and reports it as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counters {
    public long trials;
  }

  @Setup
  public void start() {
    loop = Workload.of(algorithm, problem).loop(false);
  }

  @Benchmark
  public void epochs(Counters work) {
    long before = loop.work();
    loop.step();
    work.trials += loop.work() - before;
  }
}
