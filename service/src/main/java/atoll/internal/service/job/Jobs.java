package atoll.internal.service.job;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.result.ResultJson;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All of a service's jobs. Only those that have not ended are in memory, with the statuses of the
 * latest others; the rest is read from the folder when asked for. Every refusal is a {@link
 * RefusedRequest} or an {@link InputException}.
 */
public final class Jobs implements AutoCloseable {
  /** So many ended jobs are listed unless all are asked for. */
  private static final int RECENT = 100;

  private static final int ID_BYTES = 6;

  /** How long a request to stop waits for the end, before it answers with the job as it is. */
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

  private final SecureRandom random = new SecureRandom();

  /** Held while a job is added or deleted, so that an id is never in both. It guards the number. */
  private final Object intake = new Object();

  private long nextNumber;

  /** In the order of the queue. This and the fields below are guarded by {@code this}. */
  private final Map<String, ActiveJob> active = new LinkedHashMap<>();

  private final Deque<JobStatus> recent = new ArrayDeque<>();
  private final Map<JobState, Long> endedCounts = new EnumMap<>(JobState.class);
  private long endedBytes;

  private final JobFolder folder;
  private final ServiceSettings settings;
  private final Consumer<String> notices;
  private final JobDispatcher dispatcher;

  /** Goes on with the jobs in the folder, on the cores that {@code opener} gives. */
  public Jobs(
      JobFolder folder,
      ServiceSettings settings,
      Supplier<RunService> opener,
      Consumer<String> notices,
      Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    this.settings = settings;
    this.notices = notices;
    recover(warnings);
    dispatcher =
        new JobDispatcher(
            new JobConductor(folder, settings, warnings), opener, this::retire, warnings);
    List<ActiveJob> unfinished = List.copyOf(active.values());
    if (!unfinished.isEmpty()) {
      notices.accept(
          "going on with " + unfinished.size() + (unfinished.size() == 1 ? " job" : " jobs"));
    }
    unfinished.forEach(dispatcher::add);
  }

  public ServiceSettings settings() {
    return settings;
  }

  public RunService cores() {
    return dispatcher.service();
  }

  public boolean healthy() {
    return dispatcher.healthy();
  }

  /** Returns once the job is on the disk. The same request with the same id makes no second one. */
  public JobStatus submit(byte[] body) throws IOException {
    JobRequest request = JobRequest.parse(body);
    String given = request.id();
    String id = given == null ? newId() : given;
    String digest = Digests.sha256(body);
    JobStatus known = admit(id, digest, body.length);
    if (known != null) {
      return known;
    }
    JobRequest.JobInput input = request.load(settings, settings.limits());
    if (input.settings().threads() == 0 && !settings.listening()) {
      throw new InputException(
          "with 0 threads nothing would search, as this service takes no workers");
    }
    synchronized (intake) {
      known = admit(id, digest, body.length);
      if (known != null) {
        return known;
      }
      JobHeader header =
          new JobHeader(
              id,
              nextNumber++,
              digest,
              input.name(),
              input.problem().size(),
              JobHeader.now(),
              input.settings().seed(),
              input.quick());
      try {
        folder.add(header, body);
      } catch (IOException e) {
        throw new RefusedRequest(
            RefusedRequest.NO_ROOM, "the service cannot store the job: " + AtomicFile.reason(e));
      }
      ActiveJob job = new ActiveJob(header, folder.bytes(id));
      synchronized (this) {
        active.put(id, job);
      }
      dispatcher.add(job);
      return status(id);
    }
  }

  /** Null once it is only in the folder. */
  public synchronized @Nullable ActiveJob active(String id) {
    return active.get(id);
  }

  public JobStatus status(String id) throws IOException {
    synchronized (this) {
      ActiveJob job = active.get(id);
      if (job != null) {
        return job.status(
            1
                + (int)
                    active.values().stream()
                        .takeWhile(other -> !other.equals(job))
                        .filter(ActiveJob::waiting)
                        .count());
      }
    }
    JobStatus end = folder.has(id, JobFile.JOB) ? folder.end(id) : null;
    if (end == null || !end.id().equals(id)) {
      throw new RefusedRequest(RefusedRequest.UNKNOWN, "there is no job " + Text.quote(id));
    }
    return end;
  }

  /** Those that have not ended, in their order, and then the latest others or all, newest first. */
  public List<JobStatus> list(boolean all) throws IOException {
    Map<String, JobStatus> listed = new LinkedHashMap<>();
    List<JobStatus> ended = new ArrayList<>();
    synchronized (this) {
      int position = 0;
      for (ActiveJob job : active.values()) {
        JobStatus status = job.status(position + 1);
        position += status.state() == JobState.QUEUED ? 1 : 0;
        if (status.state().ended()) {
          ended.add(status);
        } else {
          listed.put(job.id(), status);
        }
      }
      ended.addAll(recent);
    }
    for (String id : all ? folder.ids() : List.<String>of()) {
      Optional.ofNullable(readableEnd(id)).ifPresent(ended::add);
    }
    newestFirst(ended).forEach(status -> listed.putIfAbsent(status.id(), status));
    return List.copyOf(listed.values());
  }

  /** Writes the object of {@code solve --json}, for the best tour so far. */
  public IoConsumer<OutputStream> result(String id) throws IOException {
    ActiveJob job = active(id);
    JobRun run = job == null || job.end() != null ? null : job.running();
    SolveOutcome outcome = run == null ? null : run.soFar();
    if (outcome != null) {
      return out ->
          TourFormat.JSON.write(
              outcome.solution(), json -> ResultJson.writeUnfinished(outcome, json), out);
    }
    JobStatus status = status(id);
    if (status.length() == null || !status.state().ended()) {
      throw new RefusedRequest(
          RefusedRequest.CONFLICT,
          status.failure() == null
              ? "job " + id + " has no tour yet"
              : "job " + id + " failed without a tour: " + status.failure());
    }
    return out -> Files.copy(folder.path(id, JobFile.RESULT), out);
  }

  /** One of the files of a job that has ended, or null if it has none such. */
  public @Nullable Path stored(String id, JobFile file) throws IOException {
    return status(id).state().ended() && folder.has(id, file) ? folder.path(id, file) : null;
  }

  /** Ends a job with its best tour. One that was still queued gets a quick construction. */
  public JobStatus stop(String id) throws IOException, InterruptedException {
    ActiveJob job = active(id);
    if (job != null && job.end() == null) {
      job.askToStop();
      dispatcher.dispatch();
      if (!job.awaitEnd(STOP_PATIENCE)) {
        folder.write(id, JobFile.STOP, out -> {});
      }
    }
    return status(id);
  }

  public void delete(String id) throws IOException, InterruptedException {
    synchronized (this) {
      // Its report may still be being written.
      for (ActiveJob job = active.get(id); job != null && job.end() != null; job = active.get(id)) {
        wait();
      }
    }
    synchronized (intake) {
      JobStatus status = status(id);
      if (active(id) != null) {
        throw new RefusedRequest(
            RefusedRequest.CONFLICT, "job " + id + " has not ended; stop it first");
      }
      long bytes = folder.bytes(id);
      folder.delete(id);
      synchronized (this) {
        endedBytes -= bytes;
        endedCounts.merge(status.state(), -1L, Long::sum);
        recent.removeIf(each -> each.id().equals(id));
      }
    }
  }

  /** How many jobs are in each state. */
  public synchronized Map<JobState, Long> counts() {
    Map<JobState, Long> counts = new EnumMap<>(endedCounts);
    List.of(JobState.values()).forEach(state -> counts.putIfAbsent(state, 0L));
    active.values().forEach(job -> counts.merge(job.status(0).state(), 1L, Long::sum));
    return counts;
  }

  /** The size of all the jobs' files. */
  public long diskBytes() {
    List<ActiveJob> growing;
    long bytes;
    synchronized (this) {
      growing = active.values().stream().filter(job -> !job.waiting()).toList();
      bytes =
          endedBytes
              + active.values().stream()
                  .filter(ActiveJob::waiting)
                  .mapToLong(ActiveJob::storedBytes)
                  .sum();
    }
    return bytes + growing.stream().mapToLong(job -> folder.bytes(job.id())).sum();
  }

  @Override
  public void close() {
    dispatcher.close();
  }

  /** The job, if this request has made it before; otherwise null, unless a limit refuses it. */
  private @Nullable JobStatus admit(String id, String digest, long bytes) throws IOException {
    synchronized (intake) {
      if (folder.has(id, JobFile.JOB)) {
        if (!folder.header(id).digest().equals(digest)) {
          throw new RefusedRequest(RefusedRequest.CONFLICT, "another job has the id " + id);
        }
        return status(id);
      }
      settings.limits().checkQueue(Objects.requireNonNull(counts().get(JobState.QUEUED)));
      settings.limits().checkDisk(diskBytes(), bytes);
      return null;
    }
  }

  private String newId() {
    byte[] bytes = new byte[ID_BYTES];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** A job's files are complete, so it leaves the memory. */
  private void retire(ActiveJob job) {
    JobStatus end = Objects.requireNonNull(job.end());
    notices.accept(
        "job "
            + job.id()
            + " "
            + (end.failure() == null ? "is " + end.state().label() : "failed: " + end.failure()));
    long bytes = folder.bytes(job.id());
    synchronized (this) {
      active.remove(job.id());
      count(end, bytes);
      notifyAll();
    }
  }

  private void count(JobStatus end, long bytes) {
    endedBytes += bytes;
    endedCounts.merge(end.state(), 1L, Long::sum);
    recent.addFirst(end);
    if (recent.size() > RECENT) {
      recent.removeLast();
    }
  }

  private synchronized void recover(Consumer<String> warnings) throws IOException {
    List<JobStatus> ended = new ArrayList<>();
    NavigableMap<Long, ActiveJob> unfinished = new TreeMap<>();
    for (String id : folder.ids()) {
      JobStatus end = readableEnd(id);
      try {
        if (!folder.has(id, JobFile.JOB)) {
          folder.delete(id);
        } else if (end != null) {
          ended.add(end);
        } else {
          ActiveJob job = new ActiveJob(folder.header(id), folder.bytes(id));
          if (folder.has(id, JobFile.STOP)) {
            job.askToStop();
          }
          unfinished.put(job.header().number(), job);
        }
      } catch (IOException e) {
        warnings.accept(
            folder.path(id, JobFile.JOB)
                + " cannot be read, so that job is left out, and its folder as it is");
      }
    }
    List<JobStatus> ordered = newestFirst(ended);
    for (int i = ordered.size() - 1; i >= 0; i--) {
      count(ordered.get(i), folder.bytes(ordered.get(i).id()));
    }
    unfinished.values().forEach(job -> active.put(job.id(), job));
    nextNumber = unfinished.isEmpty() ? 0 : unfinished.lastKey() + 1;
  }

  /**
   * A job whose end is damaged, or lacks its result, counts as one that has none, and so is done
   * again.
   */
  private @Nullable JobStatus readableEnd(String id) {
    try {
      JobStatus end = folder.end(id);
      return end != null
              && id.equals(end.id())
              && end.ended() != null
              && folder.has(id, JobFile.JOB)
              && (end.length() == null || folder.has(id, JobFile.RESULT))
          ? end
          : null;
    } catch (IOException damaged) {
      return null;
    }
  }

  private static List<JobStatus> newestFirst(List<JobStatus> ended) {
    return ended.stream()
        .sorted(
            Comparator.comparing((JobStatus status) -> Instant.parse(status.ended())).reversed())
        .toList();
  }
}
