package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.cluster.RegistryMessage.Reservation;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.runtime.Recipient;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's conversation with the {@link WorkerRegistryActor}, on the run's own thread. */
final class RegistryLease implements WorkerLease {
  private static final long POLL_MILLIS = 20;

  private final BlockingQueue<Reservation> replies = new LinkedBlockingQueue<>();
  private final int run;
  private final Recipient<RegistryMessage> registry;
  private final Supplier<@Nullable String> breakdown;

  /** Takes what says why no worker can join any more, and null until then. */
  RegistryLease(
      int run, Recipient<RegistryMessage> registry, Supplier<@Nullable String> breakdown) {
    this.run = run;
    this.registry = registry;
    this.breakdown = breakdown;
  }

  @Override
  public int await(int least, Cancellation cancellation, Consumer<String> notices)
      throws InterruptedException {
    registry.tell(new RegistryMessage.Reserve(run, least, replies::add));
    boolean waiting = true;
    while (true) {
      if (waiting && cancellation.requested()) {
        waiting = false;
        registry.tell(new RegistryMessage.StopWaiting(run));
      }
      Reservation reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      String cause = breakdown.get();
      if (cause != null) {
        throw new InputException(cause);
      }
      if (reply != null && reply.missing() == 0) {
        return reply.threads();
      }
      if (reply != null) {
        notices.accept(
            "waiting for "
                + reply.missing()
                + (reply.missing() < reply.needed() ? " more" : "")
                + (reply.missing() == 1 ? " worker" : " workers"));
      }
    }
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
