package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.pages.LivePage;
import atoll.internal.pages.MetricsText;
import atoll.internal.pages.Page;
import atoll.internal.service.job.ActiveJob;
import atoll.internal.service.job.JobFile;
import atoll.internal.service.job.JobRun;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.Jobs;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.worker.protocol.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The routes for browsers and for those who watch the service. */
final class PageRoutes {
  private final Map<Integer, Long> refusals = new ConcurrentSkipListMap<>();
  private final Jobs jobs;

  PageRoutes(Jobs jobs) {
    this.jobs = jobs;
  }

  void noteRefusal(int status) {
    refusals.merge(status, 1L, Long::sum);
  }

  void health(HttpCall call) throws IOException {
    boolean healthy = jobs.healthy();
    call.json(
        healthy ? HttpCall.OK : RefusedRequest.UNAVAILABLE,
        Map.of("status", healthy ? "ok" : "unavailable"));
  }

  void service(HttpCall call) throws IOException {
    Map<String, @Nullable Object> service = new LinkedHashMap<>();
    service.put("version", Frame.RELEASE);
    service.put("join", jobs.settings().listening() ? jobs.cores().address() : null);
    service.put("nodes", jobs.cores().nodes());
    service.put("limits", jobs.settings().limits());
    service.put("diskBytes", jobs.diskBytes());
    call.json(HttpCall.OK, service);
  }

  void metrics(HttpCall call) throws IOException {
    MetricsText text = new MetricsText();
    List<NodeUse> nodes = jobs.cores().nodes();
    text.declare("service_jobs", "The jobs in the folder, by state.");
    jobs.counts().forEach((state, count) -> text.sample((double) count, "state", state.label()));
    text.declare("service_threads", "A node's search threads.");
    nodes.forEach(node -> text.sample(node.threads(), "node", node.node(), "host", node.host()));
    text.declare("service_busy_threads", "Those of them that jobs hold.");
    nodes.forEach(node -> text.sample(node.busy(), "node", node.node(), "host", node.host()));
    text.declare("service_refusals_total", "Requests turned down, by HTTP status.");
    refusals.forEach((status, count) -> text.sample((double) count, "status", status.toString()));
    text.declare("service_disk_bytes", "The size of the jobs' files.")
        .sample((double) jobs.diskBytes());
    text.declare("service_disk_limit_bytes", "The most that they may take.")
        .sample((double) jobs.settings().limits().diskBytes());
    Runtime runtime = Runtime.getRuntime();
    text.declare("service_heap_bytes", "The heap in use, garbage included.")
        .sample((double) (runtime.totalMemory() - runtime.freeMemory()));
    call.send(HttpCall.OK, MetricsText.CONTENT_TYPE, text.toString().getBytes(UTF_8));
  }

  void openApi(HttpCall call) throws IOException {
    call.send(HttpCall.OK, HttpCall.JSON, resource("openapi.json"));
  }

  void signIn(HttpCall call) throws IOException {
    call.send(RefusedRequest.UNAUTHORIZED, HttpCall.HTML, resource("sign-in.html"));
  }

  void overview(HttpCall call) throws IOException {
    call.send(HttpCall.OK, HttpCall.HTML, Page.SERVICE.render(Map.of()));
  }

  /** A job's live page, and its report once it has ended. */
  void job(HttpCall call, String id) throws IOException {
    ActiveJob job = jobs.active(id);
    JobRun run = job == null ? null : job.running();
    JobStatus status = jobs.status(id);
    Path report = jobs.stored(id, JobFile.REPORT);
    if (run != null) {
      call.send(
          HttpCall.OK,
          HttpCall.HTML,
          LivePage.html(run.view(), status.state().ended() ? null : run.pageName()));
    } else if (report != null) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(report))) {
        call.stream(HttpCall.HTML, in::transferTo);
      }
    } else if (status.state().ended()) {
      throw new RefusedRequest(
          RefusedRequest.CONFLICT,
          "job "
              + id
              + " has no report"
              + (status.failure() == null ? "" : ": " + status.failure()));
    } else {
      call.send(HttpCall.OK, HttpCall.HTML, resource("queued.html"));
    }
  }

  /** What a live page asks for. Once its run has gone, it is told to load itself again. */
  void news(HttpCall call, String id) throws IOException, InterruptedException {
    ActiveJob job = jobs.active(id);
    JobRun run = job == null ? null : job.running();
    if (run == null || !run.pageName().equals(LivePage.nameIn(call.query()))) {
      throw new RefusedRequest(RefusedRequest.GONE, "that run of the job is over");
    }
    Thread.sleep(LivePage.PACE.toMillis());
    call.send(HttpCall.OK, HttpCall.JSON, LivePage.news(run.view(), call.query()));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(PageRoutes.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }
}
