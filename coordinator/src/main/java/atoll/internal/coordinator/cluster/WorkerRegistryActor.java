package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.cluster.RegistryMessage.DismissAll;
import atoll.internal.coordinator.cluster.RegistryMessage.KeyRefused;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerReady;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerUnfit;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.scheduler.RunScheduler;
import atoll.internal.coordinator.scheduler.WorkerHandle;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;

/**
 * Knows the workers that are connected, tells the user who comes and goes, and dismisses them at
 * the end. Which run has them is the {@link RunScheduler}'s business, and it passes the news on.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class WorkerRegistryActor {
  private final Set<WorkerHandle> workers = new HashSet<>();
  private final RunScheduler scheduler;
  private final Consumer<String> notices;
  private long refusedKeys;

  private WorkerRegistryActor(RunScheduler scheduler, Consumer<String> notices) {
    this.scheduler = scheduler;
    this.notices = notices;
  }

  /** Takes a consumer of notices that does not block. */
  static Receive<RegistryMessage> create(RunScheduler scheduler, Consumer<String> notices) {
    return new WorkerRegistryActor(scheduler, notices).admitting();
  }

  private Receive<RegistryMessage> admitting() {
    return ReceiveBuilder.<RegistryMessage>create()
        .onMessage(WorkerJoined.class, joined -> onWorkerJoined(joined.worker()))
        .onMessage(WorkerLeft.class, this::onWorkerLeft)
        .onMessage(WorkerReady.class, this::onWorkerReady)
        .onMessage(WorkerUnfit.class, this::onWorkerUnfit)
        .onMessage(KeyRefused.class, refused -> onKeyRefused())
        .onMessage(DismissAll.class, this::onDismissAll)
        .build();
  }

  /** The last behaviour: it waits for the workers to leave, and turns latecomers away. */
  private Receive<RegistryMessage> dismissing(DismissAll dismissal) {
    return ReceiveBuilder.<RegistryMessage>create()
        .onMessage(
            WorkerJoined.class,
            joined -> {
              joined.worker().dismiss();
              return Behaviors.same();
            })
        .onMessage(
            WorkerLeft.class,
            left -> {
              workers.remove(left.worker());
              reportIfAllGone(dismissal);
              return Behaviors.same();
            })
        .onAnyMessage(other -> Behaviors.same())
        .build();
  }

  private Behavior<RegistryMessage> onWorkerJoined(WorkerHandle worker) {
    workers.add(worker);
    notices.accept(
        label(worker)
            + " joined with "
            + worker.threads()
            + (worker.threads() == 1 ? " thread" : " threads"));
    scheduler.joined(worker);
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onWorkerLeft(WorkerLeft left) {
    if (workers.remove(left.worker())) {
      notices.accept(label(left.worker()) + " " + left.how());
    }
    scheduler.left(left.worker());
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onWorkerReady(WorkerReady ready) {
    scheduler.ready(ready.worker(), ready.run());
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onWorkerUnfit(WorkerUnfit unfit) {
    scheduler.unfit(unfit.worker(), unfit.run(), unfit.cause());
    return Behaviors.same();
  }

  /** A node that keeps trying is mentioned ever more rarely. */
  private Behavior<RegistryMessage> onKeyRefused() {
    refusedKeys++;
    if (Long.toString(refusedKeys).matches("10*")) {
      notices.accept(
          "refused "
              + (refusedKeys == 1 ? "a connection" : refusedKeys + " connections")
              + " without this cluster's key");
    }
    scheduler.keysRefused(refusedKeys);
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onDismissAll(DismissAll dismissal) {
    workers.forEach(WorkerHandle::dismiss);
    reportIfAllGone(dismissal);
    return dismissing(dismissal);
  }

  private void reportIfAllGone(DismissAll dismissal) {
    if (workers.isEmpty()) {
      dismissal.gone().complete(true);
    }
  }

  private static String label(WorkerHandle worker) {
    return "worker " + IslandHost.label(worker.name(), worker.host());
  }
}
