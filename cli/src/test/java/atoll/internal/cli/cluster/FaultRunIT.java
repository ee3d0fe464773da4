package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import atoll.internal.cli.cluster.Testbed.Worker;
import atoll.internal.worker.transport.security.ClusterKey;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A seeded series of faults against real processes. After each, every island must work again and
 * the checkpoint must hold a valid tour no longer than any reported before it; so must the result
 * of each run, which takes up to eight faults. The workers serve one run after another.
 *
 * <p>Set {@code atoll.faults.rounds} and {@code atoll.faults.seed} for a long form.
 */
class FaultRunIT {
  private enum Fault {
    KILL,
    FREEZE,
    LATE_JOIN,
    ALL_LOST,
    PARTITION,
    PACKET_LOSS,
    COORDINATOR_KILL,
    COORDINATOR_PAUSE
  }

  private static final int ROUNDS = Integer.getInteger("atoll.faults.rounds", 3);
  private static final long SEED = Long.getLong("atoll.faults.seed", 1);
  private static final List<String> ALGORITHMS =
      List.of("auto", "regional-eax", "ratsp-ga", "sa-ax");

  /** Two sums of the same legs may differ in their last digits. */
  private static final double ROUNDING = 1 + 1e-10;

  private static final int SPARE_HOST = 3;

  private final Random random = new Random(SEED);
  private final List<Worker> workers = new ArrayList<>();
  private final List<Double> recoveries = new ArrayList<>();
  private @TempDir Path folder;
  private @Nullable Namespaces namespaces;
  private Testbed bed;
  private Towns towns;
  private int round;
  private String options;

  @Test
  void noFaultLosesTheTour() throws Exception {
    String obstacle = "";
    try {
      namespaces = new Namespaces(SPARE_HOST + 1);
    } catch (IOException e) {
      obstacle = e.getMessage();
    }
    towns = Towns.write(folder, 300);
    ClusterKey.generate(folder.resolve("cluster.key"));
    try (Testbed opened = new Testbed(folder, namespaces == null ? Network.LOOPBACK : namespaces)) {
      bed = opened;
      workers.add(worker(1));
      workers.add(worker(2));
      try {
        for (int run = 0; round < ROUNDS; run++) {
          run(run);
        }
      } catch (AssertionError e) {
        workers.forEach(
            worker -> say("worker %s said:%n%s", worker.name(), worker.process().err()));
        throw e;
      }
    }
    recoveries.stream()
        .max(Double::compare)
        .ifPresent(
            most ->
                say(
                    "after %d kills, the islands were working again within %.1f s at worst",
                    recoveries.size(), most));
    if (namespaces == null) {
      abort("passed without partitions or packet loss, which need network namespaces: " + obstacle);
    }
  }

  /** Eight runs cover each algorithm in each mode. */
  private void run(int number) throws IOException, InterruptedException {
    List<Fault> faults = new ArrayList<>(List.of(Fault.values()));
    Collections.shuffle(faults, random);
    if (namespaces == null) {
      faults.removeAll(List.of(Fault.PARTITION, Fault.PACKET_LOSS));
    }
    String settings =
        "--algorithm "
            + ALGORITHMS.get(Math.floorMod(SEED + number, 4))
            + " --mode "
            + ((number + number / 4) % 2 == 0 ? "async" : "lockstep")
            + " --seed "
            + random.nextInt(1_000_000);
    say("run with %s", settings);
    Path trace = folder.resolve(number + ".csv");
    Path checkpoint = folder.resolve(number + ".ckpt");
    options =
        " --min-workers 2 --time 1h --key cluster.key --trace "
            + trace.getFileName()
            + " --checkpoint "
            + checkpoint.getFileName()
            + " --checkpoint-every 500ms";
    Watched coordinator = bed.coordinator(settings + " --islands 6" + options);
    for (Fault fault : faults.subList(0, Math.min(faults.size(), ROUNDS - round))) {
      coordinator.awaitIslandsOn(workers);
      coordinator.awaitEpochs(1);
      say("round %d of %d: %s", ++round, ROUNDS, fault);
      if (fault == Fault.COORDINATOR_KILL) {
        coordinator = killAndResume(coordinator, checkpoint);
      } else {
        inflict(fault, coordinator);
      }
      coordinator.awaitIslandsOn(workers);
      coordinator.awaitEpochs(1);
      double reported = shortestIn(trace);
      Watched current = coordinator;
      current
          .process()
          .await(
              "a checkpoint as good as the trace",
              () ->
                  towns.measure(towns.checkpoint(checkpoint).bestPlaces()) <= reported * ROUNDING);
    }
    coordinator.process().signal("TERM");
    assertThat(coordinator.process().exitCode()).as(coordinator.process().err()).isEqualTo(143);
    assertThat(towns.verify(new ObjectMapper().readTree(coordinator.process().out())))
        .isLessThanOrEqualTo(shortestIn(trace) * ROUNDING);
  }

  private Watched killAndResume(Watched coordinator, Path checkpoint)
      throws IOException, InterruptedException {
    coordinator.process().signal("KILL");
    coordinator.process().exitCode();
    double saved = towns.measure(towns.checkpoint(checkpoint).bestPlaces());
    Watched resumed = bed.coordinator(options + " --resume");
    assertThat(resumed.awaitEpochs(1).of("best_length", "")).isLessThanOrEqualTo(saved * ROUNDING);
    assertThat(resumed.process().err()).contains("resuming after");
    return resumed;
  }

  private void inflict(Fault fault, Watched coordinator) throws IOException, InterruptedException {
    Worker victim = workers.get(random.nextInt(workers.size()));
    switch (fault) {
      case KILL -> {
        long start = System.nanoTime();
        victim.process().signal("KILL");
        awaitTakeover(victim, coordinator);
        recoveries.add((System.nanoTime() - start) / 1e9);
        say(
            "  its islands were working again within %.1f s",
            recoveries.get(recoveries.size() - 1));
        workers.set(workers.indexOf(victim), worker(victim.host()));
      }
      case COORDINATOR_PAUSE -> {
        double losses = coordinator.metrics().of("worker_losses_total", "");
        coordinator.process().signal("STOP");
        Thread.sleep(12_000);
        coordinator.process().signal("CONT");
        assertThat(coordinator.awaitEpochs(3).of("worker_losses_total", ""))
            .as(coordinator.process().err())
            .isEqualTo(losses);
      }
      case FREEZE -> {
        victim.process().signal("STOP");
        awaitTakeover(victim, coordinator);
        victim.process().signal("CONT");
      }
      case LATE_JOIN -> {
        Worker late = worker(SPARE_HOST);
        coordinator.awaitIslandsOn(List.of(late));
        coordinator.awaitEpochs(2);
        late.process().signal("TERM");
        awaitTakeover(late, coordinator);
      }
      case ALL_LOST -> {
        for (Worker worker : workers) {
          worker.process().signal("KILL");
        }
        coordinator.awaitLossOf(workers);
        for (int i = 0; i < workers.size(); i++) {
          workers.set(i, worker(workers.get(i).host()));
        }
      }
      case PARTITION -> {
        namespaces.drop(victim.host(), 100);
        awaitTakeover(victim, coordinator);
        namespaces.heal(victim.host());
      }
      case PACKET_LOSS -> {
        namespaces.drop(victim.host(), random.nextInt(5, 26));
        do {
          coordinator.awaitEpochs(2);
        } while (namespaces.dropped(victim.host()) < 20);
        namespaces.heal(victim.host());
      }
      default -> throw new IllegalArgumentException(fault.name());
    }
  }

  private static void awaitTakeover(Worker lost, Watched coordinator) throws InterruptedException {
    coordinator.awaitLossOf(List.of(lost));
    coordinator.awaitEpochs(1);
  }

  private Worker worker(int host) throws IOException {
    return bed.worker(host, "--key cluster.key");
  }

  /** The shortest length in the whole rows of a trace, whose lengths must never rise. */
  private static double shortestIn(Path trace) throws IOException {
    String text = Files.readString(trace);
    List<Double> lengths =
        text.substring(0, text.lastIndexOf('\n'))
            .lines()
            .skip(1)
            .map(row -> Double.valueOf(row.split(",")[1]))
            .toList();
    assertThat(lengths).isNotEmpty().isSortedAccordingTo(Collections.reverseOrder());
    return lengths.get(lengths.size() - 1);
  }

  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
