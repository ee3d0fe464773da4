package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import atoll.internal.cli.AtollProcess;
import atoll.internal.cli.cluster.Testbed.Worker;
import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.worker.transport.security.ClusterKey;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * In lockstep one seed gives one tour. Each algorithm's run is spread over two workers, loses one
 * to SIGKILL, has its coordinator killed and resumed, and must still end as one process does. The
 * islands' totals are compared too, so that an island that strayed shows even if the best tour
 * hides it.
 */
class SameTourIT {
  private static final String ENDLESS = " --epochs 1000000000";

  private record Case(String algorithm, int towns, String settings, boolean keyed) {
    String options() {
      return " --algorithm " + algorithm + " --seed 11 --islands 3 " + settings;
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("auto", 400, "", false),
          new Case("regional-eax", 600, "--set regional-eax.size=300", false),
          new Case("ratsp-ga", 60, "--set ratsp-ga.epoch-trials=300000", true),
          new Case("sa-ax", 60, "", false));

  /** The cases run side by side, since much of each is waiting for a missing heartbeat. */
  @TestFactory
  Stream<DynamicTest> faultsChangeNothing(@TempDir Path parent) {
    return CASES.stream()
        .map(
            one -> {
              FutureTask<Void> task =
                  new FutureTask<>(
                      () -> {
                        check(one, Files.createDirectory(parent.resolve(one.algorithm())));
                        return null;
                      });
              new Thread(task).start();
              return dynamicTest(
                  one.algorithm() + (one.keyed() ? ", with a key and strangers" : ""), task::get);
            })
        .toList()
        .stream();
  }

  private static void check(Case one, Path folder) throws IOException, InterruptedException {
    Towns towns = Towns.write(folder, one.towns());
    ClusterKey.generate(folder.resolve("cluster.key"));
    Path checkpoint = folder.resolve("run.ckpt");
    String key = one.keyed() ? " --key cluster.key" : "";
    String saved = " --checkpoint run.ckpt --checkpoint-every 200ms" + key;
    try (Testbed bed = new Testbed(folder, Network.LOOPBACK)) {
      Worker survivor = bed.worker(1, key);
      Worker victim = bed.worker(2, key);
      Watched first = bed.coordinator(one.options() + ENDLESS + " --min-workers 2" + saved);
      first.awaitIslandsOn(List.of(survivor, victim));
      first
          .process()
          .await(
              "a snapshot of every island",
              () ->
                  Files.exists(checkpoint)
                      && towns.checkpoint(checkpoint).islands().stream()
                          .allMatch(island -> island.snapshot() != null));
      first.awaitEpochs(1);
      victim.process().signal("KILL");
      if (one.keyed()) {
        turnAwayStrangers(bed, folder);
        first.await("refused keys", now -> now.of("refused_keys_total", "") >= 2);
      }
      first.awaitLossOf(List.of(victim));
      first.awaitEpochs(1);
      awaitNewCheckpoint(first, checkpoint);
      assertThat(first.metrics().all("node_up")).containsOnlyKeys(survivor.name(), victim.name());
      first.process().signal("KILL");
      first.process().exitCode();

      // The end is chosen only now, so that no machine is fast enough to finish before the faults.
      String epochs = " --epochs " + (epochsIn(checkpoint, towns) + 3);
      AtollProcess alone =
          bed.start(0, "solve towns.csv --json --threads 1" + one.options() + epochs);
      JsonNode resumed = bed.coordinator(epochs + saved + " --resume").process().json();
      towns.verify(resumed);
      assertThat(resumed.get("stop").asText()).isEqualTo("epochs");
      assertThat(resumed.get("islands").findValuesAsText("node")).containsOnly(survivor.name());
      assertThat(resumed.get("tour")).isEqualTo(alone.json().get("tour"));
      for (String total : List.of("best", "epochs", "crossovers", "work")) {
        assertThat(resumed.get("islands").findValues(total))
            .as(total)
            .isEqualTo(alone.json().get("islands").findValues(total));
      }
    }
  }

  private static void turnAwayStrangers(Testbed bed, Path folder)
      throws IOException, InterruptedException {
    ClusterKey.generate(folder.resolve("other.key"));
    AtollProcess keyless = bed.worker(3, "").process();
    AtollProcess wrong = bed.worker(4, "--key other.key").process();
    assertThat(keyless.exitCode()).isEqualTo(2);
    assertThat(keyless.err()).contains("needs its cluster key").doesNotContain("\tat ");
    assertThat(wrong.exitCode()).isEqualTo(2);
    assertThat(wrong.err()).contains("different cluster key").doesNotContain("\tat ");
  }

  private static void awaitNewCheckpoint(Watched coordinator, Path file)
      throws InterruptedException {
    long before = file.toFile().lastModified();
    coordinator.process().await("a new checkpoint", () -> file.toFile().lastModified() != before);
  }

  private static long epochsIn(Path checkpoint, Towns towns) {
    return towns.checkpoint(checkpoint).islands().stream()
        .mapToLong(SavedIsland::epochs)
        .max()
        .orElseThrow();
  }
}
