package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import atoll.internal.cli.AtollProcess;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.worker.transport.security.ClusterKey;
import atoll.internal.worker.transport.security.Tls;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ordinary mishaps of a cluster, between real processes. */
class MishapsIT {
  private @TempDir Path folder;
  private Testbed bed;

  @BeforeEach
  void open() throws IOException {
    Towns.write(folder, 200);
    bed = new Testbed(folder, Network.LOOPBACK);
  }

  @AfterEach
  void close() {
    bed.close();
  }

  @Test
  void aWorkerThatNeverComesIsGivenUpAndEveryOutputSaysSo() throws Exception {
    JsonNode result =
        bed.start(
                0,
                "solve towns.csv -q --json --epochs 3 --threads 1 --listen 127.0.0.1:0 --min-workers 1 --wait 500ms")
            .json();
    assertThat(result.get("searched").asBoolean()).isTrue();
    assertThat(result.get("stop").asText()).isEqualTo("epochs");
    assertThat(result.get("warnings").toString()).contains("0 of 1 worker came");
  }

  @Test
  void withNobodyToSearchTheRunFailsAndEveryOutputSaysSo() throws Exception {
    AtollProcess run =
        bed.start(
            0,
            "solve towns.csv -q --json --time 1h --threads 0 --listen 127.0.0.1:0 --wait 500ms --out a.tour --out a.csv --out a.svg --out a.geojson --report a.html");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("nobody to search", RunResult.UNSEARCHED);
    assertThat(run.out()).contains("\"searched\":false");
    for (String file : List.of("a.tour", "a.csv", "a.svg", "a.geojson", "a.html")) {
      assertThat(folder.resolve(file)).content().contains(RunResult.UNSEARCHED);
    }
    assertThat(bed.start(0, "check towns.csv a.csv").exitCode()).isZero();
  }

  @Test
  void aSecondRunCannotTakeALiveCheckpointAndAResumeKeepsTheHistory() throws Exception {
    String solve =
        "solve uniform:3000 --threads 1 --checkpoint run.ckpt --checkpoint-every 100ms --trace trace.csv ";
    int port = Network.freePort();
    AtollProcess first = bed.start(0, solve + "--time 1h --metrics 127.0.0.1:" + port);
    Watched.Metrics metrics =
        new Watched(first, Network.LOOPBACK, port)
            .await(
                "a saved tour",
                now -> now.of("best_length", "") > 0 && now.of("checkpoint_age_seconds", "") >= 0);
    assertThat(metrics.of("time_left_seconds", "")).isBetween(3000.0, 3600.0);
    assertThat(
            HttpClient.newHttpClient()
                .send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/state"))
                        .build(),
                    HttpResponse.BodyHandlers.discarding())
                .statusCode())
        .isEqualTo(404);
    AtollProcess second = bed.start(0, solve + "--time 1s");
    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains("another run", "process " + first.process().pid());
    first.signal("TERM");
    first.exitCode();
    List<String> before = Files.readAllLines(folder.resolve("trace.csv"));
    assertThat(bed.start(0, solve + "--time 1s --resume --report a.html").exitCode()).isZero();
    List<String> after = Files.readAllLines(folder.resolve("trace.csv"));
    assertThat(after).startsWith(before.toArray(String[]::new));
    assertThat(after.stream().skip(1).map(row -> Double.valueOf(row.split(",")[0])).toList())
        .isSorted();
    assertThat(folder.resolve("a.html"))
        .content()
        .contains("\"length\":" + Double.valueOf(before.get(1).split(",")[1]));
    AtollProcess careless = bed.start(0, "solve uniform:9 --trace run.ckpt");
    assertThat(careless.exitCode()).isEqualTo(2);
    assertThat(careless.err()).contains("would overwrite a checkpoint");
  }

  @Test
  void aWorkerTooSmallIsSetAsideAndBothSidesSayWhy() throws Exception {
    String address = "127.0.0.1:" + Network.freePort();
    try (AtollProcess worker =
        AtollProcess.start(
            new ProcessBuilder(
                AtollProcess.command(
                    List.of("-Xmx48m"),
                    "worker",
                    "-q",
                    "--once",
                    "--threads",
                    "1",
                    "--join",
                    address)))) {
      AtollProcess run =
          bed.start(
              0,
              "solve uniform:600000 --epochs 2 --threads 1 --min-workers 1 --json --listen "
                  + address);
      assertThat(run.json().get("warnings").toString())
          .containsAnyOf("set aside", "cannot take part");
      assertThat(worker.exitCode()).isZero();
      assertThat(worker.err()).contains("cannot take part", "heap");
    }
  }

  @Test
  void aWorkerWaitsBehindAForwarderWithNothingBehindItAndThenGivesUp() throws Exception {
    ClusterKey.generate(folder.resolve("cluster.key"));
    try (ServerSocket forwarder = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      new Thread(
              () -> {
                try {
                  while (true) {
                    forwarder.accept().close();
                  }
                } catch (IOException closed) { // The test is over.
                }
              })
          .start();
      AtollProcess worker =
          bed.start(
              1,
              "worker --once --wait 3s --key cluster.key --join 127.0.0.1:"
                  + forwarder.getLocalPort());
      assertThat(worker.exitCode()).isEqualTo(1);
      assertThat(worker.err()).contains("forwarder", "no coordinator").doesNotContain("TLS");
      assertThat(Tls.diagnose("127.0.0.1", forwarder.getLocalPort(), folder.resolve("cluster.key")))
          .isEmpty();
    }
  }

  @Test
  void aWorkerThatRejoinsOnItsPortRepeatsNoSeries() throws Exception {
    Watched run = bed.coordinator("--time 1h");
    Testbed.Worker first = bed.worker(1, "");
    run.awaitIslandsOn(List.of(first));
    first.process().signal("TERM");
    run.awaitLossOf(List.of(first));
    bed.start(1, "worker --threads 1 --join " + bed.address() + " --listen " + first.name());
    // A reading that repeats a series throws.
    run.awaitIslandsOn(List.of(first));
    assertThat(run.metrics().all("node_up")).containsEntry(first.name(), 1.0);
  }

  @Test
  void aPauseOfTheCoordinatorDropsNoWorker() throws Exception {
    Watched run = bed.coordinator("--time 1h");
    run.awaitIslandsOn(List.of(bed.worker(1, "")));
    run.awaitEpochs(1);
    run.process().signal("STOP");
    Thread.sleep(12_000);
    run.process().signal("CONT");
    // The failure detector looks once a second.
    Thread.sleep(2000);
    run.process().signal("TERM");
    run.process().exitCode();
    assertThat(run.process().err()).contains("joined").doesNotContain("lost");
  }

  @Test
  void anUnknownHostNameIsNamed() throws Exception {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
    try (AtollProcess worker =
        AtollProcess.start(
            new ProcessBuilder(
                AtollProcess.command(
                    List.of("-Djdk.net.hosts.file=" + hosts),
                    "worker",
                    "--insecure",
                    "--wait",
                    "1s",
                    "--join",
                    "mistyped:7355")))) {
      assertThat(worker.exitCode()).isEqualTo(1);
      assertThat(worker.err()).contains("'mistyped' is unknown");
    }
  }

  @Test
  void aNodeThatBindsEveryAddressIsReachedOverIpv6() throws Exception {
    assumeTrue(
        NetworkInterface.getByInetAddress(InetAddress.getByName("::1")) != null,
        "needs IPv6 on loopback");
    ClusterKey.generate(folder.resolve("cluster.key"));
    String address = "[::1]:" + Network.freePort();
    bed.start(1, "worker --threads 1 --key cluster.key --listen [::1]:0 --join " + address);
    assertThat(
            bed.start(
                    0,
                    "solve towns.csv --json --epochs 2 --threads 0 --key cluster.key --bind 0.0.0.0 --listen "
                        + address)
                .json()
                .get("searched")
                .asBoolean())
        .isTrue();
  }
}
