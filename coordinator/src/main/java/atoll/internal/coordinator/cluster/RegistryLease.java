package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.cluster.RegistryMessage.Reservation;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's conversation with the {@link WorkerRegistryActor}, on the run's own thread. */
final class RegistryLease implements WorkerLease {
  private static final long POLL_MILLIS = 20;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  /** Workers that start with the coordinator need this long on a slow machine. */
  private static final Duration START_UP = Duration.ofSeconds(30);

  private final BlockingQueue<Reservation> replies = new LinkedBlockingQueue<>();
  private final int run;
  private final @Nullable Duration patience;
  private final Recipient<RegistryMessage> registry;
  private final Supplier<@Nullable String> breakdown;

  /** Takes what says why no worker can join any more, and null until then. */
  RegistryLease(
      int run,
      Recipient<RegistryMessage> registry,
      @Nullable Duration patience,
      Supplier<@Nullable String> breakdown) {
    this.patience = patience;
    this.run = run;
    this.registry = registry;
    this.breakdown = breakdown;
  }

  @Override
  public int await(Wait wait) throws InterruptedException {
    registry.tell(new RegistryMessage.Reserve(run, wait.least(), replies::add));
    long most = (patience == null ? usualPatience(wait.time()) : patience).toNanos();
    Reservation lacking = null;
    long since = 0;
    boolean waiting = true;
    while (true) {
      if (waiting
          && (wait.cancellation().requested()
              || (lacking != null && System.nanoTime() - since >= most))) {
        waiting = false;
        registry.tell(new RegistryMessage.StopWaiting(run));
      }
      Reservation reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      String cause = breakdown.get();
      if (cause != null) {
        throw new InputException(cause);
      }
      // A brief run that has nobody at all loses nothing by waiting for its first worker.
      if (reply != null
          && reply.start()
          && reply.threads() < wait.least()
          && patience == null
          && System.nanoTime() - since < START_UP.toNanos()
          && lacking != null
          && !wait.cancellation().requested()) {
        Thread.sleep(POLL_MILLIS);
        waiting = true;
        continue;
      }
      if (reply != null && reply.start()) {
        if (reply.missing() > 0) {
          wait.warnings().accept(shortfall(reply, lacking == null ? 0 : System.nanoTime() - since));
        }
        return reply.threads();
      }
      if (reply != null) {
        lacking = reply;
        since = System.nanoTime();
        wait.notices()
            .accept(
                String.format(
                    Locale.ROOT,
                    "waiting for %d%s worker%s, for up to %,.0f s",
                    reply.missing(),
                    reply.missing() < reply.needed() ? " more" : "",
                    reply.missing() == 1 ? "" : "s",
                    most / 1e9));
      }
    }
  }

  /** A tenth of the time, but enough for start-up where a third allows that. */
  static Duration usualPatience(@Nullable Duration time) {
    if (time == null) {
      return LONGEST_WAIT;
    }
    Duration least = Collections.min(List.of(START_UP, time.dividedBy(3)));
    return Collections.min(
        List.of(LONGEST_WAIT, Collections.max(List.of(least, time.dividedBy(10)))));
  }

  private static String shortfall(Reservation reply, long nanos) {
    return String.format(
        Locale.ROOT,
        "%d of %d worker%s came in %,.1f s; going on without the rest, which may still join (--wait allows longer)",
        reply.needed() - reply.missing(),
        reply.needed(),
        reply.needed() == 1 ? "" : "s",
        nanos / 1e9);
  }

  @Override
  public void start(
      Problem problem,
      Plan plan,
      List<IslandHost> local,
      Recipient<CoordinatorMessage> coordinator) {
    registry.tell(
        new RegistryMessage.BeginRun(run, plan, ProblemCodec.encode(problem), local, coordinator));
  }

  @Override
  public void close() {
    registry.tell(new RegistryMessage.Release(run));
  }
}
