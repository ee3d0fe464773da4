package atoll.internal.cli.cluster;

import atoll.internal.cli.AtollProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A coordinator's process, observed as an operator would: through its metrics. */
record Watched(AtollProcess process, Network network, int port) {
  private static final Pattern SAMPLE =
      Pattern.compile("(?m)^atoll_(\\w+)(?:\\{\\w+=\"(.*)\"})? (\\S+)$");

  /** One reading of the metrics, by name and label. It is empty until the coordinator answers. */
  record Metrics(Map<String, Map<String, Double>> samples) {
    Map<String, Double> all(String name) {
      return samples.getOrDefault(name, Map.of());
    }

    double of(String name, String label) {
      return all(name).getOrDefault(label, Double.NaN);
    }

    Map<String, Double> epochs() {
      return all("island_epochs_total");
    }

    boolean hosts(Testbed.Worker worker) {
      return of("node_up", worker.name()) > 0 && of("node_islands", worker.name()) > 0;
    }
  }

  /** The server is on its own host's loopback, which only a process on that host can reach. */
  Metrics metrics() {
    String request =
        "exec 3<>/dev/tcp/127.0.0.1/$0 && printf 'GET /metrics HTTP/1.0\\r\\nHost: 127.0.0.1:%s\\r\\n\\r\\n' $0 >&3 && cat <&3";
    try {
      Process client =
          network
              .on(0, List.of("bash", "-c", request, Integer.toString(port)))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Map<String, Map<String, Double>> samples = new TreeMap<>();
      SAMPLE
          .matcher(new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .results()
          .forEach(
              sample ->
                  samples
                      .computeIfAbsent(sample.group(1), name -> new TreeMap<>())
                      .merge(
                          sample.group(2) == null ? "" : sample.group(2),
                          Double.parseDouble(sample.group(3)),
                          (one, other) -> {
                            throw new AssertionError("a series is repeated: " + sample.group());
                          }));
      return new Metrics(samples);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for a reading that passes a test, and returns it. */
  Metrics await(String what, Predicate<Metrics> test) throws InterruptedException {
    Metrics[] last = new Metrics[1];
    process.await(
        what,
        () -> {
          // The metrics change about four times a second.
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
          last[0] = metrics();
          return !last[0].epochs().isEmpty() && test.test(last[0]);
        });
    return last[0];
  }

  /** Waits until every island has done this many more epochs. */
  Metrics awaitEpochs(int count) throws InterruptedException {
    Map<String, Double> before = await("a first status", metrics -> true).epochs();
    return await(
        "every island working",
        now ->
            before.keySet().stream()
                .allMatch(island -> now.epochs().get(island) >= before.get(island) + count));
  }

  void awaitIslandsOn(List<Testbed.Worker> workers) throws InterruptedException {
    await("islands on every worker", now -> workers.stream().allMatch(now::hosts));
  }

  void awaitLossOf(List<Testbed.Worker> workers) throws InterruptedException {
    await(
        "the loss of a worker",
        now -> workers.stream().allMatch(worker -> now.of("node_up", worker.name()) == 0));
  }
}
