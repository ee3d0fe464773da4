package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real service, as its users and strangers meet it. The tests that need no limits share one. */
class ServiceIT extends CommandTest {
  private static final String ENDLESS =
      "'problem': 'uniform:200', 'settings': {'algorithm': 'sa', 'time': '1h'}";
  private static final HttpRequest.BodyPublisher NOTHING = HttpRequest.BodyPublishers.noBody();

  private static Path home;
  private static Served shared;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    home = folder;
    shared = new Served(folder, "--threads 1");
  }

  @AfterAll
  static void stop() throws IOException {
    shared.close();
  }

  private static void assertAnswer(HttpResponse<String> answer, int status, String text) {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(answer.body()).contains(text);
  }

  @Test
  void withoutTheTokenOnlyHealthAnswers() throws Exception {
    assertAnswer(shared.submit("{'id': 'secret', 'problem': 'uniform:5'}"), 202, "secret");
    String routes =
        "POST /v1/jobs,GET /v1/jobs,GET /v1/jobs/secret,DELETE /v1/jobs/secret,GET /v1/jobs/secret/result,GET /v1/jobs/secret/events,"
            + "POST /v1/jobs/secret/stop,GET /v1/service,GET /metrics,GET /openapi.json,GET /,GET /jobs/secret/,GET /nothing,GET /?token=wrong";
    for (String route : routes.split(",")) {
      String[] parts = route.split(" ");
      assertAnswer(shared.send(parts[0], parts[1], NOTHING), 401, "token");
      assertAnswer(
          shared.send(parts[0], parts[1], NOTHING, "Authorization", "Bearer " + shared.token + "0"),
          401,
          "token");
    }
    assertAnswer(shared.send("GET", "/healthz", NOTHING), 200, "ok");
    assertAnswer(
        shared.call("GET", "/metrics", ""), 200, "atoll_service_refusals_total{status=\"401\"}");
    assertAnswer(shared.call("PUT", "/v1/jobs", ""), 405, "POST or GET");
    assertThat(Files.getPosixFilePermissions(shared.tokenFile))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    atoll.file("wrong", "0123456789abcdef");
    atoll
        .run("solve uniform:9 --token @wrong --server " + shared.url)
        .refused("not the service's token");

    String cookie =
        shared
            .send("GET", "/?token=" + shared.token, NOTHING)
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow()
            .split(";")[0];
    assertThat(cookie).doesNotContain(shared.token);
    assertAnswer(shared.send("GET", "/v1/jobs/secret", NOTHING, "Cookie", cookie), 200, "secret");
    assertAnswer(shared.send("DELETE", "/v1/jobs/secret", NOTHING, "Cookie", cookie), 401, "token");
  }

  @Test
  void aJobCanNameNoFileOfTheServers() throws Exception {
    Path file = Files.writeString(home.resolve("towns.csv"), TOWNS);
    Path edges = Files.writeString(home.resolve("edges"), "1 2\n2 1\n");
    Files.writeString(home.resolve("uniform:7"), TOWNS);

    for (String path : List.of(file.toString(), "towns.csv", "-", "tsplib:eil51")) {
      assertAnswer(shared.submit("{'problem': '" + path + "'}"), 400, "no file of the server");
    }
    assertAnswer(shared.submit("{'problem': 'uniform:7'}"), 202, "\"places\":7");
    assertAnswer(
        shared.submit("{'problem': 'uniform:9', 'settings': {'topology': '" + edges + "'}}"),
        400,
        "unknown topology");
    for (String key : List.of("program", "include", "checkpoint", "out")) {
      assertAnswer(
          shared.submit("{'problem': 'uniform:9', 'settings': {'" + key + "': '" + file + "'}}"),
          400,
          "unknown setting");
    }
    assertThat(shared.call("GET", "/v1/jobs/..%2Ftoken/result", "").statusCode()).isIn(400, 404);
  }

  @Test
  void eachLimitGetsItsRefusalAndHarmsNoOtherJob() throws Exception {
    try (Served small =
        new Served(
            folder,
            "--threads 1 --max-body 100kB --max-places 500 --max-queue 1 --max-disk 90kB")) {
      assertAnswer(small.submit("{'id': 'first', " + ENDLESS + "}"), 202, "first");
      String large = "{\"content\": \"" + "1,2\\n".repeat(2_000_000) + "\"}";
      assertAnswer(small.submit(large), 413, "100,000 bytes (--max-body)");
      assertAnswer(
          small.send(
              "POST",
              "/v1/jobs",
              HttpRequest.BodyPublishers.ofInputStream(
                  () -> new ByteArrayInputStream(large.getBytes(UTF_8))),
              "Authorization",
              "Bearer " + small.token),
          413,
          "--max-body");
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(new byte[1_000_000]);
      }
      assertAnswer(
          small.submit(
              "{'contentBase64': '"
                  + Base64.getEncoder().encodeToString(packed.toByteArray())
                  + "'}"),
          413,
          "unpacks to more");
      assertAnswer(
          small.submit("{'problem': 'uniform:10000000'}"), 413, "limit is 500 (--max-places)");
      atoll.run("solve hypercube:9" + small.client()).refused("512 places", "--max-places");
      assertAnswer(
          small.submit("{'problem': 'uniform:9'" + " ".repeat(95_000) + "}"), 507, "--max-disk");

      while (!small.call("GET", "/v1/jobs/first", "").body().contains("running")) {
        Thread.sleep(20);
      }
      assertAnswer(small.submit("{'id': 'second', " + ENDLESS + "}"), 202, "queued");
      assertAnswer(small.submit("{" + ENDLESS + "}"), 429, "--max-queue");
      assertAnswer(small.submit("{'id': 'second', " + ENDLESS + "}"), 202, "queued");
      assertThat(atoll.run("jobs" + small.client()).succeeded().out())
          .containsPattern("first +running .*\nsecond +queued 1 ");
      assertThat(atoll.run("jobs stop first" + small.client()).succeeded().out())
          .contains("stopped");
      assertThat(InProcess.tour(atoll.run("jobs result first" + small.client()).json()))
          .hasSize(200);
      atoll.run("jobs delete first" + small.client()).succeeded();
      atoll.run("jobs follow first" + small.client()).refused("there is no job");
    }
  }

  @Test
  void beyondLoopbackItNeedsTlsWhichItsClientChecks() throws Exception {
    atoll.run("serve --dir @open --http 0.0.0.0:0").refused("needs TLS", "--insecure");
    assertThat(folder.resolve("open")).doesNotExist();
    atoll.run("keygen --out @cluster.key").succeeded();
    atoll.run("keygen --out @other.key").succeeded();
    for (String name : List.of("cluster", "other")) {
      for (String line : Files.readAllLines(folder.resolve(name + ".key")).subList(2, 4)) {
        String[] parts = line.split(" ");
        String kind = parts[0].equals("secret") ? "PRIVATE KEY" : "CERTIFICATE";
        atoll.file(
            name + "-" + parts[0] + ".pem",
            "-----BEGIN " + kind + "-----\n" + parts[1] + "\n-----END " + kind + "-----\n");
      }
    }
    atoll
        .run(
            "serve --dir @open --http 127.0.0.1:0 --tls-cert @cluster-certificate.pem --tls-key @other-secret.pem")
        .refused("is not the key of");

    try (Served secure =
        new Served(folder, "--tls-cert cluster-certificate.pem --tls-key cluster-secret.pem")) {
      assertThat(secure.url).startsWith("https://");
      atoll.run("solve uniform:9 --trust @cluster-certificate.pem" + secure.client()).succeeded();
      atoll
          .run("solve uniform:9 --trust @other-certificate.pem" + secure.client())
          .refused("not trusted");
      atoll.run("solve uniform:9" + secure.client()).refused("--trust FILE");
    }
  }

  @Test
  void aSolveThereHasTheOutputsOfOneHere() throws Exception {
    atoll.run("generate uniform:120 --out @points.csv").succeeded();
    atoll
        .run("solve @points.csv --algorithm sa --epochs 1 --open --start 3 --out @first.tour")
        .succeeded();
    String solve =
        "solve @points.csv --open --start 3 --initial-tour @first.tour --algorithm lk --islands 2 --epochs 2 --seed 4 --json";
    JsonNode here = atoll.run(solve + " --out @here.csv").json();
    InProcess.Ended ended =
        atoll.run(
            solve + " --out @there.csv --trace @trace.csv --report @there.html" + shared.client());

    JsonNode there = ended.json();
    assertThat(there.fieldNames()).toIterable().containsExactlyElementsOf(here::fieldNames);
    for (String field : List.of("problem", "tour", "length", "stop", "seed", "warnings")) {
      assertThat(there.get(field)).as(field).isEqualTo(here.get(field));
    }
    assertThat(there.findValuesAsText("work")).hasSize(2).isEqualTo(here.findValuesAsText("work"));
    assertThat(folder.resolve("there.csv")).hasSameBinaryContentAs(folder.resolve("here.csv"));
    assertThat(Files.readAllLines(folder.resolve("trace.csv")))
        .hasSizeGreaterThan(2)
        .last()
        .asString()
        .contains("," + there.get("length") + ",");
    assertThat(folder.resolve("there.html")).isNotEmptyFile();
    assertThat(ended.err()).contains("searching: lk, 2 islands, lockstep, seed 4");

    atoll
        .run("solve uniform:40 --certificate @proof --out @proven.tour" + shared.client())
        .succeeded();
    atoll.run("check uniform:40 @proven.tour --certificate @proof").succeeded();
    atoll.stdin = TOWNS;
    assertThat(atoll.run("solve -" + shared.client()).succeeded().out())
        .contains("length   14", "Zürich");
    atoll.run("solve windows:30 --algorithm lk" + shared.client()).refused("lk");
    atoll.run("solve uniform:9 --checkpoint @c" + shared.client()).refused("its own checkpoints");
  }

  @Test
  void aSignalStopsTheJobAndKeepsItsTour() throws Exception {
    try (AtollProcess solve =
        AtollProcess.start(
            folder,
            ("solve uniform:200 --algorithm sa --time 1h --json" + shared.client()).split(" "))) {
      solve.awaitErr("searching");
      solve.signal("TERM");

      assertThat(solve.exitCode()).isEqualTo(143);
      assertThat(solve.out()).contains("\"tour\"", "cancelled");
      assertAnswer(
          shared.call("GET", "/v1/jobs/" + solve.awaitMatch("job (\\w+) on"), ""), 200, "stopped");
    }
  }

  @Test
  void thePythonClientGetsItsTour() throws Exception {
    String script = SharedData.root().resolve("examples/submit.py").toString();
    try (AtollProcess python =
        AtollProcess.start(
            new ProcessBuilder(
                Browser.program("python3").toString(),
                "-I",
                "-S",
                "-X",
                "utf8",
                script,
                shared.url,
                shared.tokenFile.toString(),
                atoll.file("towns.csv", TOWNS).toString()))) {
      assertThat(python.exitCode()).as(python.err()).isZero();
      assertThat(python.out()).startsWith("14 [").contains("Zürich");
    }
  }

  @Test
  void thePageListsJobsAndWorkersAndLeadsToALivePageAndThenItsReport() throws Exception {
    try (Browser browser = new Chromium()) {
      String name = "<img src=x onerror=alert(1)>";
      assertAnswer(
          shared.submit("{'id': 'shown', 'name': '" + name + "', " + ENDLESS + "}"), 202, "shown");
      browser.open(URI.create(shared.url));
      browser.evaluate(
          "(document.querySelector('input').value = '"
              + shared.token
              + "', setTimeout(() => document.querySelector('button').click()))");
      browser.awaitReload("1 running, 0 queued · Atoll");
      browser.complaints();

      assertThat(browser.evaluate("location.href")).doesNotContain(shared.token);
      assertThat(browser.texts("#jobs tbody tr").get(0))
          .startsWith("shown | " + name + " | 200 | running");
      assertThat(browser.texts("#nodes tbody tr"))
          .singleElement()
          .asString()
          .startsWith("local")
          .endsWith("100%");
      browser.assertSound();
      browser.resize(390, 800);
      assertThat(
              Double.parseDouble(
                  browser.evaluate("document.querySelector('#jobs tbody tr').offsetHeight")))
          .as("a row's height on a phone")
          .isLessThan(100);

      URI page = URI.create(browser.evaluate("document.querySelector('#jobs a').href"));
      browser.open(page);
      assertThat(browser.texts(".badge.live")).hasSize(1);
      shared.call("POST", "/v1/jobs/shown/stop", "");
      browser.await("the end", () -> browser.texts(".badge.live").isEmpty());
      browser.open(page);
      assertThat(browser.pixels(".map canvas", Browser.TEAL)).isPositive();
      browser.assertSound();
    } finally {
      shared.call("POST", "/v1/jobs/shown/stop", "");
    }
  }
}
