package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import atoll.internal.cli.AtollProcess;
import atoll.internal.worker.node.WorkerNode;
import atoll.internal.worker.node.WorkerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Workers come and go on a large run, and the coordinator must not grow. It runs only with {@code
 * atoll.churn.joins}.
 */
class ChurnIT {
  private static final int JOINS = Integer.getInteger("atoll.churn.joins", 0);
  private static final int AT_ONCE = 4;

  @Test
  void theCoordinatorsHeapAndThreadsStayFlat(@TempDir Path folder) throws Exception {
    assumeTrue(JOINS > 0, "a long check; set atoll.churn.joins");
    Towns.write(folder, 100_000);
    try (Testbed bed = new Testbed(folder, Network.LOOPBACK)) {
      // Islands that live on the workers, with a state that does not grow.
      Watched coordinator =
          bed.coordinator(
              "--algorithm ratsp-ga --set ratsp-ga.start=greedy --set ratsp-ga.neighbours=8 --set ratsp-ga.crossover=partition --set ratsp-ga.temperature=L/5 --set ratsp-ga.epoch-trials=200000 --islands 4 --time 1d");
      List<long[]> readings = new ArrayList<>();
      for (int joins = AT_ONCE; joins <= JOINS; joins += AT_ONCE) {
        comeAndGo(bed, coordinator, joins);
        if (joins % Math.max(AT_ONCE, JOINS / 5 / AT_ONCE * AT_ONCE) == 0) {
          readings.add(measure(coordinator.process(), joins));
        }
      }
      long[] first =
          readings.stream().min(Comparator.comparingLong(reading -> reading[0])).orElseThrow();
      // The islands' logs of orders alone vary by a megabyte each.
      long[] last = readings.get(readings.size() - 1);
      assertThat(last[0]).as("live bytes").isLessThan(first[0] + (4 << 20));
      assertThat(last[1]).as("threads").isLessThanOrEqualTo(first[1] + 5);
    }
  }

  private static void comeAndGo(Testbed bed, Watched coordinator, int joins)
      throws InterruptedException {
    List<Thread> workers = new ArrayList<>();
    WorkerSettings settings =
        new WorkerSettings(bed.address(), 1, null, null, null, false, false, null);
    while (workers.size() < AT_ONCE) {
      workers.add(new Thread(() -> WorkerNode.serve(settings, notice -> {}, warning -> {})));
    }
    workers.forEach(Thread::start);
    try {
      coordinator.await("the joins", now -> now.of("worker_joins_total", "") >= joins);
      coordinator.awaitEpochs(1);
    } finally {
      workers.forEach(Thread::interrupt);
    }
    coordinator.await("the losses", now -> now.of("worker_losses_total", "") >= joins);
  }

  private static long[] measure(AtollProcess coordinator, int joins)
      throws IOException, InterruptedException {
    String pid = Long.toString(coordinator.process().pid());
    try (AtollProcess jcmd =
        AtollProcess.start(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                pid,
                "GC.class_histogram"))) {
      assertThat(jcmd.exitCode()).isZero();
      long bytes = Long.parseLong(jcmd.out().strip().replaceAll("(?s).*\\s", ""));
      long threads = Path.of("/proc", pid, "task").toFile().list().length;
      System.out.println(
          "after "
              + joins
              + " joins and losses: "
              + (bytes >> 10)
              + " KiB live, "
              + threads
              + " threads");

      return new long[] {bytes, threads};
    }
  }
}
