package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A run's wait for its cores, on the run's own thread. Waiting for other runs is endless and costs
 * none of its time. Waiting for workers to join does count, and ends in two steps: after one time
 * the run does with fewer than it asked for, and after another with none.
 */
final class ScheduledLease implements WorkerLease {
  /** How soon a waiting run notices that it has been cancelled. */
  static final Duration QUEUE_POLL = Duration.ofMillis(100);

  /** A wait for workers may count as the run's time, so its end is looked for more often. */
  private static final Duration WORKERS_POLL = Duration.ofMillis(20);

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  /** Workers that start with the coordinator need this long on a slow machine. */
  private static final Duration START_UP = Duration.ofSeconds(30);

  private final int run;
  private final RunScheduler scheduler;
  private final boolean standing;
  private final @Nullable Duration patience;

  ScheduledLease(int run, RunScheduler scheduler, boolean standing, @Nullable Duration patience) {
    this.run = run;
    this.scheduler = scheduler;
    this.standing = standing;
    this.patience = patience;
  }

  @Override
  public Grant await(Wait wait) throws InterruptedException {
    long asked = System.nanoTime();
    Duration time = wait.settings().stop().time();
    long timeLeft =
        time == null || standing ? Long.MAX_VALUE : time.toNanos() - (asked - wait.startNanos());
    long forAll = Math.min(timeLeft, (patience == null ? usualPatience(time) : patience).toNanos());
    // A brief run that has nobody at all loses nothing by waiting for its first worker.
    long forAny =
        standing
            ? Long.MAX_VALUE
            : patience == null ? Math.min(timeLeft, Math.max(forAll, START_UP.toNanos())) : forAll;
    scheduler.enqueue(run, wait.settings(), wait.bytesPerIsland());
    RunScheduler.Standing now = scheduler.await(run, Duration.ZERO);
    long queued = 0;
    long forWorkers = 0;
    boolean toldOfQueue = false;
    for (long since = asked; now.grant() == null && !wait.cancellation().requested(); ) {
      boolean lacking = now.missing() > 0;
      boolean free = standing || !lacking;
      if (free && !toldOfQueue) {
        toldOfQueue = true;
        wait.listener().queued();
      }
      if (lacking && forWorkers == 0) {
        wait.listener().notice(waiting(now, forAll));
      }
      now = scheduler.await(run, lacking ? WORKERS_POLL : QUEUE_POLL);
      long passed = Math.max(1, System.nanoTime() - since);
      since += passed;
      queued += free ? passed : 0;
      forWorkers += lacking ? passed : 0;
      if (lacking && now.grant() == null && forWorkers >= forAll) {
        scheduler.settle(run);
        now = scheduler.await(run, Duration.ZERO);
        if (now.missing() > 0 && forWorkers >= forAny) {
          break;
        }
      }
    }
    if (toldOfQueue) {
      wait.listener().admitted(wait.startNanos() + queued);
    }
    if (now.missing() > 0 && !wait.cancellation().requested()) {
      wait.listener().warning(shortfall(now, forWorkers));
    }
    Grant grant = now.grant();
    if (grant == null) {
      scheduler.release(run);
      return new Grant(wait.settings().islandsOn(1), 0, 0, queued);
    }
    return new Grant(grant.islands(), grant.here(), grant.cores(), queued);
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

  @Override
  public void start(
      Problem problem, Plan plan, ResizableHost local, Recipient<CoordinatorMessage> coordinator) {
    List<byte[]> encoded = scheduler.listening() ? ProblemCodec.encode(problem) : List.of();
    scheduler.begin(new RunHosts.RunOpening(run, plan, encoded, local, coordinator));
  }

  @Override
  public void close() {
    scheduler.release(run);
  }

  private String waiting(RunScheduler.Standing now, long nanos) {
    return "waiting for "
        + now.missing()
        + (now.missing() < now.needed() ? " more" : "")
        + (now.missing() == 1 ? " worker" : " workers")
        + (standing
            ? ""
            : String.format(Locale.ROOT, ", for up to %,.0f s", Math.max(0, nanos) / 1e9));
  }

  private static String shortfall(RunScheduler.Standing now, long nanos) {
    return String.format(
        Locale.ROOT,
        "%d of %d worker%s came in %,.1f s; going on without the rest, which may still join (--wait allows longer)",
        now.needed() - now.missing(),
        now.needed(),
        now.needed() == 1 ? "" : "s",
        nanos / 1e9);
  }
}
