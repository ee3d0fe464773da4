package atoll.internal.service.client;

import atoll.internal.service.job.JobEvents;
import atoll.internal.service.job.JobStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a job to its end, through any restart of the service. */
public final class JobFollower {
  /** How long a service may be away. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

  /** A call that can be repeated without harm. */
  interface RepeatedCall<T> {
    T call() throws IOException;
  }

  private final ServiceClient client;
  private final String id;
  private final Consumer<String> notices;
  private final BooleanSupplier impatient;
  private final Set<String> said = new HashSet<>();
  private @Nullable Long lostAt;

  /** While {@code impatient} holds, a service that is away is not waited for. */
  public JobFollower(
      ServiceClient client, String id, Consumer<String> notices, BooleanSupplier impatient) {
    this.client = client;
    this.id = id;
    this.notices = notices;
    this.impatient = impatient;
  }

  /**
   * Returns the job's end. A new connection tells everything again: of that the reader gets no
   * message twice, but it may get improvements that it has had.
   */
  public JobStatus follow(ServiceClient.EventReader reader)
      throws IOException, InterruptedException {
    return persist(
        () -> {
          Set<String> earlier = Set.copyOf(said);
          return client.follow(
              id,
              (kind, data) -> {
                lostAt = null;
                boolean message = data.has("message") || kind.equals(JobEvents.STARTED);
                if (message) {
                  said.add(kind + data);
                }
                if (!message || !earlier.contains(kind + data)) {
                  reader.heard(kind, data);
                }
              });
        });
  }

  <T> T persist(RepeatedCall<T> call) throws IOException, InterruptedException {
    while (true) {
      try {
        T answer = call.call();
        lostAt = null;
        return answer;
      } catch (IOException e) {
        long since = lostAt == null ? System.nanoTime() : lostAt;
        if (impatient.getAsBoolean() || System.nanoTime() - since > PATIENCE.toNanos()) {
          throw new IOException(
              e.getMessage()
                  + "; job "
                  + id
                  + " stays there, and 'atoll jobs' can fetch its result",
              e);
        }
        if (lostAt == null) {
          notices.accept(
              "lost the service; trying again for up to " + PATIENCE.toMinutes() + " minutes");
        }
        lostAt = since;
        Thread.sleep(RETRY_PAUSE.toMillis());
      }
    }
  }
}
