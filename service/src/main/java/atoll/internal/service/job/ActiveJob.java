package atoll.internal.service.job;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A job that has not ended, or whose files are still being written. */
public final class ActiveJob {
  private final EventLog events = new EventLog();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final JobHeader header;
  private final long storedBytes;
  private volatile @Nullable JobRun run;
  private volatile @Nullable JobStatus end;
  private volatile boolean stopAsked;

  ActiveJob(JobHeader header, long storedBytes) {
    this.header = header;
    this.storedBytes = storedBytes;
  }

  /** The size of its files while it waits. */
  long storedBytes() {
    return storedBytes;
  }

  public EventLog events() {
    return events;
  }

  /** Null until it has had its cores. */
  public @Nullable JobRun running() {
    JobRun current = run;
    return current != null && current.started() ? current : null;
  }

  JobHeader header() {
    return header;
  }

  String id() {
    return header.id();
  }

  /** Null until it has ended, on the disk too. */
  @Nullable JobStatus end() {
    return end;
  }

  boolean waiting() {
    return end == null && running() == null;
  }

  JobStatus status(int position) {
    JobStatus last = end;
    JobRun current = running();
    return last != null
        ? last
        : current != null
            ? current.status(header)
            : header.status(JobState.QUEUED, position, null, null, null);
  }

  boolean stopAsked() {
    return stopAsked;
  }

  void askToStop() {
    stopAsked = true;
    interrupt();
  }

  /** Ends the go that is under way, if any. */
  void interrupt() {
    Optional.ofNullable(run).ifPresent(JobRun::cancel);
  }

  /** Takes null when it is queued again. */
  void setRun(@Nullable JobRun current) {
    run = current;
    if (stopAsked) {
      interrupt();
    }
  }

  void finish(JobStatus status) {
    end = status;
    events.add(JobEvents.END, status);
    ended.countDown();
  }

  boolean awaitEnd(Duration patience) throws InterruptedException {
    return ended.await(patience.toNanos(), TimeUnit.NANOSECONDS);
  }
}
