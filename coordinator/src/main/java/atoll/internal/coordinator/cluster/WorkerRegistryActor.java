package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.actor.CoordinatorAnswers;
import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.cluster.RegistryMessage.BeginRun;
import atoll.internal.coordinator.cluster.RegistryMessage.DismissAll;
import atoll.internal.coordinator.cluster.RegistryMessage.KeyRefused;
import atoll.internal.coordinator.cluster.RegistryMessage.Release;
import atoll.internal.coordinator.cluster.RegistryMessage.Reservation;
import atoll.internal.coordinator.cluster.RegistryMessage.Reserve;
import atoll.internal.coordinator.cluster.RegistryMessage.StopWaiting;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerReady;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerUnfit;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.RunSetup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Knows the workers that are connected, and lends them to one run at a time. It tells that run's
 * coordinator of each worker that is ready, unfit or lost.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class WorkerRegistryActor {
  private final List<WorkerHandle> workers = new ArrayList<>();

  /** The first has the workers. */
  private final Deque<Reserve> queue = new ArrayDeque<>();

  /** The workers as hosts of the open run. */
  private final Map<WorkerHandle, IslandHost> hosts = new HashMap<>();

  private final int minWorkers;
  private final Consumer<String> notices;

  /** The last reply to the first in the queue. */
  private @Nullable Reservation replied;

  private @Nullable BeginRun open;
  private @Nullable DismissAll dismissal;
  private long refusedKeys;

  private WorkerRegistryActor(int minWorkers, Consumer<String> notices) {
    this.minWorkers = minWorkers;
    this.notices = notices;
  }

  /** Takes a consumer of notices that does not block. */
  static Receive<RegistryMessage> create(int minWorkers, Consumer<String> notices) {
    return new WorkerRegistryActor(minWorkers, notices).createReceive();
  }

  private Receive<RegistryMessage> createReceive() {
    return ReceiveBuilder.<RegistryMessage>create()
        .onMessage(WorkerJoined.class, joined -> onWorkerJoined(joined.worker()))
        .onMessage(WorkerLeft.class, this::onWorkerLeft)
        .onMessage(WorkerReady.class, this::onWorkerReady)
        .onMessage(WorkerUnfit.class, this::onWorkerUnfit)
        .onMessage(KeyRefused.class, refused -> onKeyRefused())
        .onMessage(Reserve.class, this::onReserve)
        .onMessage(StopWaiting.class, this::onStopWaiting)
        .onMessage(BeginRun.class, this::onBeginRun)
        .onMessage(Release.class, this::onRelease)
        .onMessage(DismissAll.class, this::onDismissAll)
        .build();
  }

  private Behavior<RegistryMessage> onWorkerJoined(WorkerHandle worker) {
    if (dismissal != null) {
      worker.dismiss();
      return Behaviors.same();
    }
    workers.add(worker);
    notices.accept(
        label(worker)
            + " joined with "
            + worker.threads()
            + (worker.threads() == 1 ? " thread" : " threads"));
    if (open != null) {
      openOn(worker, open);
      refuseIfSmall(worker, open);
    }
    return replyToFirst();
  }

  private Behavior<RegistryMessage> onWorkerLeft(WorkerLeft left) {
    if (workers.remove(left.worker()) && dismissal == null) {
      notices.accept(label(left.worker()) + " " + left.how());
    }
    IslandHost host = hosts.remove(left.worker());
    if (open != null && host != null) {
      open.coordinator().tell(new CoordinatorMessage.HostLost(host));
    }
    return reportIfAllGone();
  }

  private Behavior<RegistryMessage> onWorkerReady(WorkerReady ready) {
    IslandHost host = hosts.get(ready.worker());
    if (open != null && open.run() == ready.run() && host != null) {
      open.coordinator().tell(new CoordinatorMessage.HostJoined(host));
    }
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onWorkerUnfit(WorkerUnfit unfit) {
    IslandHost host = hosts.get(unfit.worker());
    if (open != null && open.run() == unfit.run() && host != null) {
      open.coordinator().tell(new CoordinatorMessage.HostRefused(host, unfit.cause()));
      hosts.remove(unfit.worker());
    }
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
    tellRefusedKeys();
    return Behaviors.same();
  }

  private void tellRefusedKeys() {
    if (open != null && refusedKeys > 0) {
      open.coordinator().tell(new CoordinatorMessage.KeysRefused(refusedKeys));
    }
  }

  private Behavior<RegistryMessage> onReserve(Reserve reserve) {
    queue.add(reserve);
    return replyToFirst();
  }

  private Behavior<RegistryMessage> onStopWaiting(StopWaiting stop) {
    for (Reserve reserve : queue) {
      if (reserve.run() == stop.run()) {
        reserve
            .replies()
            .tell(
                hasTurn(stop.run()) ? reservation(reserve, true) : new Reservation(0, 0, 0, true));
      }
    }
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onBeginRun(BeginRun begin) {
    List<IslandHost> all = new ArrayList<>(begin.local());
    if (hasTurn(begin.run())) {
      open = begin;
      workers.forEach(worker -> all.add(openOn(worker, begin)));
    }
    begin.coordinator().tell(new CoordinatorMessage.Start(all));
    if (hasTurn(begin.run())) {
      workers.forEach(worker -> refuseIfSmall(worker, begin));
      tellRefusedKeys();
    }
    return Behaviors.same();
  }

  private Behavior<RegistryMessage> onRelease(Release release) {
    if (hasTurn(release.run())) {
      if (open != null) {
        workers.forEach(worker -> worker.send(new NodeMessage.CloseRun()));
      }
      open = null;
      replied = null;
      hosts.clear();
    }
    queue.removeIf(reserve -> reserve.run() == release.run());
    return replyToFirst();
  }

  private Behavior<RegistryMessage> onDismissAll(DismissAll dismiss) {
    dismissal = dismiss;
    workers.forEach(WorkerHandle::dismiss);
    return reportIfAllGone();
  }

  /** Tells the first run in the queue once that it must wait, and once that it may start. */
  private Behavior<RegistryMessage> replyToFirst() {
    Reserve first = queue.peek();
    if (first != null) {
      Reservation now = reservation(first, false);
      if (replied == null || (!replied.start() && now.start())) {
        replied = now;
        first.replies().tell(now);
      }
    }
    return Behaviors.same();
  }

  private Reservation reservation(Reserve reserve, boolean anyway) {
    int needed = Math.max(reserve.leastWorkers(), minWorkers);
    int missing = Math.max(0, needed - workers.size());
    return new Reservation(missing, needed, remoteThreads(), anyway || missing == 0);
  }

  private Behavior<RegistryMessage> reportIfAllGone() {
    if (dismissal != null && workers.isEmpty()) {
      dismissal.gone().complete(true);
    }
    return Behaviors.same();
  }

  private IslandHost openOn(WorkerHandle worker, BeginRun run) {
    IslandHost host = new RemoteHost(worker, run.run());
    hosts.put(worker, host);
    SolverSettings settings = run.plan().settings();
    double part = (double) worker.threads() / (settings.threads() + remoteThreads());
    RunSetup setup =
        RunSetup.of(
            run.run(),
            settings.algorithm(),
            run.plan().setup(),
            (int) Math.ceil(settings.islands() * part - 1e-9));
    if (canReceive(worker, run)) {
      worker.open(
          new NodeMessage.OpenRun(setup, run.problem()), new CoordinatorAnswers(run.coordinator()));
    }
    return host;
  }

  /** The worker checks the rest of its memory itself, once it has the problem. */
  private static boolean canReceive(WorkerHandle worker, BeginRun run) {
    return ProblemCodec.bytesIn(run.problem()) <= worker.heapBytes() / 2;
  }

  private void refuseIfSmall(WorkerHandle worker, BeginRun run) {
    if (!canReceive(worker, run)) {
      String cause =
          String.format(
              Locale.ROOT,
              "the problem alone takes %,d MB, and the worker's heap holds %,d MB; give Java more with -Xmx",
              ProblemCodec.bytesIn(run.problem()) >> 20,
              worker.heapBytes() >> 20);
      worker.send(new NodeMessage.SetAside(run.run(), cause));
      onWorkerUnfit(new WorkerUnfit(worker, run.run(), cause));
    }
  }

  private static String label(WorkerHandle worker) {
    return "worker " + IslandHost.label(worker.name(), worker.host());
  }

  private boolean hasTurn(int run) {
    return !queue.isEmpty() && queue.element().run() == run;
  }

  private int remoteThreads() {
    return workers.stream().mapToInt(WorkerHandle::threads).sum();
  }
}
