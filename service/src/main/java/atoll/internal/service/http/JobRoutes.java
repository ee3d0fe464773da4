package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.service.job.ActiveJob;
import atoll.internal.service.job.EventLog;
import atoll.internal.service.job.JobEvents;
import atoll.internal.service.job.JobFile;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.Jobs;
import atoll.internal.service.job.RefusedRequest;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The routes under {@code /v1/jobs}. */
final class JobRoutes {
  /** Each holds a thread, of which the server must have some left for everything else. */
  static final int MOST_STREAMS = 1000;

  /** The bodies in memory at a time add up to at most so many of the largest. */
  private static final int BODIES_AT_ONCE = 2;

  private static final int KILOBYTE = 1000;
  private static final Duration BODY_PATIENCE = Duration.ofSeconds(20);

  /**
   * A silent stream gets a comment this often, by which each end learns that the other has gone.
   */
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  private final Semaphore streams = new Semaphore(MOST_STREAMS);
  private final Semaphore bodyKilobytes;
  private final Jobs jobs;

  JobRoutes(Jobs jobs) {
    this.jobs = jobs;
    bodyKilobytes = new Semaphore(BODIES_AT_ONCE * kilobytes(jobs.settings().limits().bodyBytes()));
  }

  void submit(HttpCall call) throws IOException, InterruptedException {
    JobLimits limits = jobs.settings().limits();
    limits.checkBody(call.length());
    int room = kilobytes(call.length() < 0 ? limits.bodyBytes() : call.length());
    if (!bodyKilobytes.tryAcquire(room, BODY_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw new RefusedRequest(
          RefusedRequest.UNAVAILABLE, "the service is busy reading other large jobs; try again");
    }
    JobStatus status;
    try {
      byte[] body = call.body().readNBytes((int) limits.bodyBytes() + 1);
      limits.checkBody(body.length);
      status = jobs.submit(body);
    } finally {
      bodyKilobytes.release(room);
    }
    call.header("Location", "/v1/jobs/" + status.id());
    call.json(HttpCall.ACCEPTED, status);
  }

  void list(HttpCall call) throws IOException {
    call.json(HttpCall.OK, Map.of("jobs", jobs.list(call.parameter("all").equals("true"))));
  }

  void status(HttpCall call, String id) throws IOException {
    call.json(HttpCall.OK, jobs.status(id));
  }

  void result(HttpCall call, String id) throws IOException {
    call.stream(HttpCall.JSON, jobs.result(id));
  }

  void certificate(HttpCall call, String id) throws IOException {
    Path file = jobs.stored(id, JobFile.CERTIFICATE);
    if (file == null) {
      throw new RefusedRequest(RefusedRequest.CONFLICT, "job " + id + " has no finished proof");
    }
    call.stream("text/plain; charset=utf-8", out -> Files.copy(file, out));
  }

  void stop(HttpCall call, String id) throws IOException, InterruptedException {
    JobStatus status = jobs.stop(id);
    call.json(status.state().ended() ? HttpCall.OK : HttpCall.ACCEPTED, status);
  }

  void delete(HttpCall call, String id) throws IOException, InterruptedException {
    jobs.delete(id);
    call.send(HttpCall.NO_CONTENT, HttpCall.JSON, new byte[0]);
  }

  /** From the job's beginning, as far as that is kept, to its end. */
  void events(HttpCall call, String id) throws IOException {
    ActiveJob job = jobs.active(id);
    JobStatus status = jobs.status(id);
    Path stored = job == null ? jobs.stored(id, JobFile.EVENTS) : null;
    if (!streams.tryAcquire()) {
      throw new RefusedRequest(
          RefusedRequest.TOO_MANY,
          "the service has "
              + MOST_STREAMS
              + " streams of events open; ask for the job's status instead");
    }
    try {
      call.stream(
          "text/event-stream",
          out -> {
            if (job != null) {
              follow(job.events(), out);
              return;
            }
            if (stored != null) {
              Files.copy(stored, out);
            }
            out.write(new EventLog.JobEvent(0, JobEvents.END, JobJson.text(status)).bytes());
          });
    } finally {
      streams.release();
    }
  }

  private static void follow(EventLog log, OutputStream out) throws IOException {
    try {
      Duration patience = Duration.ZERO;
      for (long seen = 0; ; patience = HEARTBEAT) {
        List<EventLog.JobEvent> news = log.after(seen, patience);
        for (EventLog.JobEvent event : news) {
          out.write(event.bytes());
          seen = event.number();
          if (event.kind().equals(JobEvents.END)) {
            return;
          }
        }
        if (news.isEmpty()) {
          out.write(":\n\n".getBytes(UTF_8));
        }
        out.flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the service is closing");
    }
  }

  private static int kilobytes(long bytes) {
    return (int) (bytes / KILOBYTE + 1);
  }
}
