package atoll.internal.bench;

import atoll.api.Algorithm;
import atoll.api.Problem;
import atoll.api.Searcher;
import atoll.api.Worker;
import atoll.internal.coordinator.cluster.ClusterSettings;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.experiments.Experiment;
import atoll.internal.experiments.ExperimentReader;
import atoll.internal.experiments.Manifest;
import atoll.internal.experiments.ResultFolder;
import atoll.internal.experiments.Runner;
import atoll.internal.worker.runtime.DaemonThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * How busy the scheduler keeps 64 threads: an experiment of one-second runs that sleep, as with
 * {@code compare --jobs auto}, on four workers that join over loopback from this process. A thread
 * counts as busy only while it is inside an epoch. The argument is the number of runs, 2,000.
 */
public final class SchedulerLoad {
  private static final int WORKERS = 4;
  private static final int THREADS = 16;
  private static final AtomicLong BUSY_NANOS = new AtomicLong();

  /** Searches by sleeping. */
  public static final class Sleeper implements Algorithm {
    private static final int NAPS = 10;
    private static final Duration NAP = Duration.ofMillis(20);

    public Sleeper() {}

    @Override
    public String name() {
      return "sleeper";
    }

    @Override
    public Searcher searcher(Problem problem, Map<String, String> parameters) {
      return epoch -> {
        long start = System.nanoTime();
        for (int nap = 0; nap < NAPS && !epoch.cancelled(); nap++) {
          LockSupport.parkNanos(NAP.toNanos());
        }
        BUSY_NANOS.addAndGet(System.nanoTime() - start);
        return epoch.current();
      };
    }
  }

  private SchedulerLoad() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    try (Scratch scratch = new Scratch();
        RunService service =
            RunServices.listening(
                new ClusterSettings("127.0.0.1:0", null, null, false, WORKERS, null),
                Sharing.sideBySide(0),
                notice -> {})) {
      Path file =
          Files.writeString(
              scratch.path().resolve("load.conf"),
              "instances = [\"uniform:50\"], algorithm = sleeper, time = 1s, islands = 1, threads = 0, seeds = "
                  + runs);
      DaemonThreads workers = new DaemonThreads("worker");
      for (int i = 0; i < WORKERS; i++) {
        workers.newThread(() -> Worker.joining(service.address()).threads(THREADS).serve()).start();
      }
      Experiment experiment = ExperimentReader.read(file, Algorithms.all(), System.err::println);
      try (ResultFolder folder =
          ResultFolder.open(scratch.path().resolve("out"), Manifest.of(experiment))) {
        // From the end of the workers' joining, with the warm-up, to the last run's being stored.
        AtomicLong start = new AtomicLong();
        AtomicLong cpuBefore = new AtomicLong();
        AtomicLong cpuHalfway = new AtomicLong();
        Consumer<String> progress =
            line -> {
              if (line.startsWith("warming up")) {
                BUSY_NANOS.set(0);
                start.set(System.nanoTime());
                cpuBefore.set(ProcessCpu.millis());
              }
              if (line.startsWith("[" + runs / 2 + "/")) {
                cpuHalfway.set(ProcessCpu.millis());
              }
              if (line.contains("FAILED")) {
                throw new IllegalStateException(line);
              }
            };
        new Runner(experiment, folder, false, progress, System.err::println)
            .runAll(service, true, Runner.AUTO_JOBS);
        double nanos = (double) (System.nanoTime() - start.get());
        System.out.printf(
            Locale.ROOT,
            "%,d runs on %d threads in %.1f s: %.1f%% busy, for %.1f ms of CPU time a run (%.1f in the second half)%n",
            runs,
            WORKERS * THREADS,
            nanos / 1e9,
            100 * BUSY_NANOS.doubleValue() / nanos / (WORKERS * THREADS),
            (double) (ProcessCpu.millis() - cpuBefore.get()) / runs,
            (double) (ProcessCpu.millis() - cpuHalfway.get()) / (runs - runs / 2));
      }
    }
  }
}
