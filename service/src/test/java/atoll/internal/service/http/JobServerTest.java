package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.service.client.JobFollower;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.job.JobFolder;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.JobState;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.service.job.ServiceSettings;
import atoll.internal.worker.transport.Endpoint;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A service in this process, through its routes. Real processes are tested in the cli module. */
@Timeout(120)
class JobServerTest {
  private static final String SMALL = "{'problem': 'uniform:9'}";
  private static final String ENDLESS =
      "{'problem': 'uniform:300', 'settings': {'algorithm': 'lk', 'time': '1h', 'islands': 1}}";

  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private Supplier<RunService> cores = () -> RunServices.local(Sharing.standing(2));
  private int port;
  private JobServer server;
  private ServiceClient client;

  private void start() throws IOException {
    server =
        JobServer.start(
            folder,
            new HttpSettings(new Endpoint("127.0.0.1", port), null, null, null, false),
            new ServiceSettings(2, false, JobLimits.usual(), Duration.ofSeconds(30)),
            cores,
            notice -> {},
            warnings::add);
    client =
        new ServiceClient(
            server.url().toString(), AccessToken.read(folder.resolve("token")), null, false);
  }

  @AfterEach
  void stop() throws IOException {
    if (server != null) {
      server.close();
    }
  }

  private String submit(String request) throws IOException {
    return client.submit(request.replace('\'', '"').getBytes(UTF_8)).id();
  }

  private JobStatus end(String id) throws IOException {
    return client.follow(id, (kind, data) -> {});
  }

  private JsonNode result(String id) throws IOException {
    return JobJson.MAPPER.readTree(client.result(id));
  }

  private String awaitTour(String id) throws Exception {
    while (client.status(id).length() == null) {
      Thread.sleep(10);
    }
    return id;
  }

  private static void assertRefused(int status, String text, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            RefusedRequest.class, refusal -> assertThat(refusal.status()).isEqualTo(status))
        .hasMessageContaining(text);
  }

  @Test
  void aJobsContentIsReadWithItsOptionsAndItsEventsOutliveIt() throws IOException {
    start();
    String id =
        submit(
            "{'content': 'name,x,y\\nA,0,0\\nB,3,4\\nC,3,0\\nD,0,4', 'options': {'start': 'C', 'end': 'B'}, 'bound': true}");

    assertThat(end(id))
        .extracting(JobStatus::state, JobStatus::length, JobStatus::lowerBound)
        .containsExactly(JobState.DONE, 10.0, 10.0);
    assertThat(result(id).path("names")).map(JsonNode::asText).containsExactly("C", "A", "D", "B");
    server.close();
    start();
    List<String> kinds = new ArrayList<>();
    client.follow(id, (kind, data) -> kinds.add(kind));
    assertThat(kinds).containsExactly("started", "improved", "bound", "status");
  }

  @Test
  void jobsShareTheCoresAndTheRestWaitInOrderButForThoseThatNeedNone() throws Exception {
    start();
    List<String> running = List.of(awaitTour(submit(ENDLESS)), awaitTour(submit(ENDLESS)));
    String third = submit(ENDLESS);
    String fourth = submit(ENDLESS);

    assertThat(end(submit(SMALL)).stop()).isEqualTo("optimal");
    assertThat(client.list(false))
        .extracting(JobStatus::position)
        .containsExactly(null, null, 1, 2, null);
    assertThat(result(running.get(0)).path("tour")).hasSize(300);
    assertThat(result(running.get(0)).path("stop").isNull()).isTrue();
    assertRefused(409, "no tour yet", () -> client.result(third));
    assertRefused(409, "stop it first", () -> client.delete(third));

    assertThat(client.stop(fourth).state()).isEqualTo(JobState.STOPPED);
    assertThat(result(fourth).path("searched").asBoolean()).isFalse();
    assertThat(client.status(fourth).searched()).isFalse();
    assertThat(client.stop(running.get(0)).state()).isEqualTo(JobState.STOPPED);
    assertThat(result(running.get(0)).path("searched").asBoolean()).isTrue();
    awaitTour(third);
    client.delete(running.get(0));
    assertRefused(404, "no job", () -> client.status(running.get(0)));
    assertThat(folder.resolve("jobs").resolve(running.get(0))).doesNotExist();
    assertThat(client.list(true)).hasSize(4);
  }

  @Test
  void theSameRequestWithTheSameIdMakesOneJob() throws Exception {
    start();
    String request = "{'id': 'mine', 'problem': 'uniform:9'}";
    ExecutorService threads = Executors.newCachedThreadPool();
    for (Future<String> id :
        threads.invokeAll(Collections.<Callable<String>>nCopies(4, () -> submit(request)))) {
      assertThat(id.get()).isEqualTo("mine");
    }
    threads.shutdown();
    end("mine");

    assertThat(submit(request)).isEqualTo("mine");
    assertRefused(409, "another job", () -> submit(request.replace("9", "8")));
    assertThat(client.list(true)).hasSize(1);
  }

  @Test
  void aRestartGoesOnFromTheCheckpointOrAfreshAndClearsWhatAKillLeft() throws Exception {
    start();
    String saved = awaitTour(submit(ENDLESS));
    String damaged = awaitTour(submit(ENDLESS));
    double before = client.status(saved).length();
    server.close();
    Files.writeString(folder.resolve("jobs/" + damaged + "/checkpoint"), "rubbish");
    Path unaccepted = Files.createDirectory(folder.resolve("jobs/half"));
    Files.writeString(unaccepted.resolve(".atoll-1-0.tmp"), "{");
    start();

    assertThat(client.status(awaitTour(saved)).length()).isLessThanOrEqualTo(before);
    List<String> messages = new ArrayList<>();
    for (String id : List.of(saved, awaitTour(damaged))) {
      client.stop(id);
      client.follow(id, (kind, data) -> messages.add(data.path("message").asText()));
    }
    assertThat(String.join("\n", messages)).containsSubsequence("resuming after", "starts afresh");
    assertThat(unaccepted).doesNotExist();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aJobWhoseResultALossOfPowerTookIsDoneAgain() throws IOException {
    start();
    String id = submit(SMALL);
    Double length = end(id).length();
    server.close();
    Files.delete(folder.resolve("jobs/" + id + "/result.json"));

    start();
    assertThat(end(id).state()).isEqualTo(JobState.DONE);
    assertThat(result(id).path("length").asDouble()).isEqualTo(length);
  }

  @Test
  void aFollowerOutlastsARestartAndHearsNoMessageTwice() throws Exception {
    start();
    port = server.url().getPort();
    String id = submit(ENDLESS);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    JobFollower follower = new JobFollower(client, id, heard::add, () -> false);
    FutureTask<JobStatus> following =
        new FutureTask<>(
            () ->
                follower.follow(
                    (kind, data) -> {
                      if (kind.equals("started")) {
                        heard.add(kind);
                      }
                    }));
    new Thread(following).start();
    assertThat(heard.take()).isEqualTo("started");

    server.close();
    assertThat(heard.take()).startsWith("lost the service");
    start();
    client.stop(awaitTour(id));

    assertThat(following.get().state()).isEqualTo(JobState.STOPPED);
    assertThat(heard).isEmpty();
  }

  @Test
  void aTokenIsReadAsWindowsSavesIt() throws IOException {
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      Path copy = Files.writeString(folder.resolve("copy"), "\uFEFF0123456789abcdef\r\n", charset);
      assertThat(AccessToken.read(copy)).isEqualTo("0123456789abcdef");
    }
  }

  @Test
  void aFolderThatIsBusyForeignOrNewerIsLeftAlone() throws IOException {
    start();
    assertThatThrownBy(() -> JobFolder.open(folder)).hasMessageContaining("another atoll serve");
    server.close();
    Files.writeString(folder.resolve("service.json"), "{\"format\": 2}");
    assertThatThrownBy(this::start)
        .hasMessageContaining("has format 2, and this Atoll reads format 1");
    Files.delete(folder.resolve("service.json"));
    assertThatThrownBy(this::start).hasMessageContaining("but no service.json");
  }

  @Test
  void aBadRequestIsRefusedWithItsCauseAndLeavesNothing() throws IOException {
    start();
    Map.ofEntries(
            Map.entry("", "a JSON object"),
            Map.entry("{'problem': ", "line 1, column 13"),
            Map.entry("{}", "give one of"),
            Map.entry("{'problem': 'uniform:9', 'problem': 'uniform:8'}", "Duplicate"),
            Map.entry("{'problem': 'uniform:9', 'setings': {}}", "settings"),
            Map.entry("{'problem': 9}", "takes a string"),
            Map.entry("{'problem': 'uniform:9', 'id': '../x'}", "an id has"),
            Map.entry(
                "{'problem': 'uniform:9', 'settings': {'time': 'soon'}}", "must be a duration"),
            Map.entry("{'problem': 'uniform:9', 'settings': {'seed': [1]}}", "one value"),
            Map.entry("{'problem': 'uniform:9', 'settings': {'simulate': '2x2'}}", "no simulated"),
            Map.entry("{'problem': 'uniform:9', 'settings': {'threads': 0}}", "no workers"),
            Map.entry("{'problem': 'uniform:9', 'options': {'strat': 1}}", "start"),
            Map.entry("{'problem': 'uniform:3', 'initialTours': [[1, 2, 2]]}", "initial tour 1"),
            Map.entry("{'problem': 'uniform:9', 'fingerprint': 'other'}", "another problem"),
            Map.entry("{'problem': 'windows:9', 'prove': true}", "cannot be proven"),
            Map.entry("{'contentBase64': '*'}", "not Base64"),
            Map.entry("{'name': 'a.csv', 'content': 'x,y\\n1,2\\n3,four\\n5,6\\n7,8'}", "a.csv:3"))
        .forEach((request, cause) -> assertRefused(400, cause, () -> submit(request)));

    assertThat(folder.resolve("jobs")).isEmptyDirectory();
  }

  @Test
  void aJobThatThrowsOrBreaksTheActorsFailsAloneAndTheOthersGoOn() throws Exception {
    AtomicInteger opened = new AtomicInteger();
    cores =
        () -> {
          opened.incrementAndGet();
          return new Fragile(RunServices.local(Sharing.standing(2)), new AtomicBoolean());
        };
    start();
    String innocent = awaitTour(submit(ENDLESS));

    // Beside an endless job, one that was taken for short of memory would wait for ever.
    assertThat(end(submit("{'problem': 'uniform:66'}")).failure()).contains("it threw");
    String hog = submit("{'problem': 'uniform:77'}");
    while (opened.get() < 2 || client.status(innocent).state() != JobState.RUNNING) {
      Thread.sleep(10);
    }
    assertThat(client.stop(awaitTour(innocent)).state()).isEqualTo(JobState.STOPPED);
    assertThat(end(hog).failure()).contains("memory");
    assertThat(end(submit(SMALL)).state()).isEqualTo(JobState.DONE);
  }

  /** Throws at a problem of 66 places, and is broken by one of 77. */
  private record Fragile(RunService real, AtomicBoolean fatal) implements RunService {
    @Override
    public Run start(RunSpec spec, RunListener listener) {
      if (spec.problem().size() == 77) {
        fatal.set(true);
        throw new OutOfMemoryError();
      }
      if (spec.problem().size() == 66) {
        throw new IllegalStateException("it threw, and speaks of memory");
      }
      return real.start(spec, listener);
    }

    @Override
    public List<NodeUse> nodes() {
      return real.nodes();
    }

    @Override
    public boolean broken() {
      return fatal.get();
    }

    @Override
    public void close() {
      real.close();
    }
  }

  @Test
  void theOpenApiDocumentHasEveryRouteButThePagesAndEveryFieldOfAJob() throws IOException {
    start();
    JsonNode document =
        JobJson.MAPPER.readTree(PageRoutes.class.getResourceAsStream("openapi.json"));
    List<String> documented =
        new ArrayList<>(List.of("GET /", "GET /jobs/{id}/", "GET /jobs/{id}/state"));
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(
              key -> documented.add(key.toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }
    documented.removeIf(route -> route.startsWith("PARAMETERS"));

    assertThat(documented).containsExactlyInAnyOrderElementsOf(server.routes());
    JsonNode job = JobJson.MAPPER.valueToTree(end(submit(SMALL)));
    assertThat(
            document
                .at("/components/schemas/Job/properties")
                .propertyStream()
                .map(Map.Entry::getKey))
        .containsExactlyElementsOf(job.propertyStream().map(Map.Entry::getKey).toList());
  }
}
