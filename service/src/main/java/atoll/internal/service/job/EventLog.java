package atoll.internal.service.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * A job's events, in bounded memory, for any number of readers at their own pace. Of some kinds
 * only the latest is kept, and of the others the oldest go, improvements first.
 */
public final class EventLog {
  private static final int MOST_EVENTS = 4096;
  private static final Set<String> ONLY_THE_LATEST = Set.of(JobEvents.STATUS, JobEvents.BOUND);

  /**
   * A server-sent event.
   *
   * @param number rises with each
   * @param data JSON, on one line
   */
  public record JobEvent(long number, String kind, String data) {
    public byte[] bytes() {
      return ("event: " + kind + "\ndata: " + data + "\n\n").getBytes(UTF_8);
    }
  }

  private final Deque<JobEvent> events = new ArrayDeque<>();
  private final Map<String, JobEvent> latest = new HashMap<>();
  private long count;

  /** Those after this number, as soon as there is one; none if this long passes first. */
  public synchronized List<JobEvent> after(long number, Duration patience)
      throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    for (long left = patience.toNanos();
        left > 0 && count <= number;
        left = deadline - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return events.stream().filter(event -> event.number() > number).toList();
  }

  synchronized void add(String kind, Object data) {
    JobEvent event = new JobEvent(++count, kind, JobJson.text(data));
    if (ONLY_THE_LATEST.contains(kind)) {
      events.removeLastOccurrence(latest.put(kind, event));
    }
    events.add(event);
    if (events.size() > MOST_EVENTS) {
      events.remove(
          events.stream()
              .filter(old -> old.kind().equals(JobEvents.IMPROVED))
              .findFirst()
              .orElse(events.getFirst()));
    }
    notifyAll();
  }

  synchronized byte[] bytes() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    events.forEach(event -> all.writeBytes(event.bytes()));
    return all.toByteArray();
  }
}
