package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.scheduler.RunScheduler;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.scheduler.Workers;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.NoticeQueue;
import atoll.internal.worker.runtime.Recipient;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/** Opens a coordinator to workers: it boots the cluster, with the gateway and the registry. */
public final class ClusterListener implements Workers {
  private static final Duration GOODBYE = Duration.ofSeconds(2);

  private final RunScheduler scheduler;
  private final NoticeQueue notices;
  private final CompletableFuture<String> address = new CompletableFuture<>();
  private final Recipient<RegistryMessage> registry;

  /** Why no worker can join any more. */
  private volatile @Nullable String breakdown;

  private ClusterListener(
      ClusterSettings settings, Sharing sharing, ActorRuntime runtime, NoticeQueue notices) {
    scheduler = new RunScheduler(sharing, settings.minWorkers(), settings.patience());
    this.notices = notices;
    registry = runtime.spawn("registry", self -> WorkerRegistryActor.create(scheduler, notices));
  }

  /**
   * Checks the settings now and boots the cluster in the background, as the runtime's actor system.
   *
   * @throws InputException if the address is malformed, taken or unprotected, or the key is bad
   */
  public static Workers open(
      ClusterSettings settings, Sharing sharing, ActorRuntime runtime, Consumer<String> notices) {
    Endpoint listen = Endpoint.parse("--listen", settings.listen());
    Network network = new Network(listen, settings.bind(), settings.key(), settings.insecure());
    ClusterListener listener =
        new ClusterListener(settings, sharing, runtime, new NoticeQueue(notices));
    runtime.boot(() -> listener.boot(network, listen, settings));
    return listener;
  }

  @Override
  public boolean listening() {
    return true;
  }

  @Override
  public String address() {
    String found = address.join();
    if (found.isEmpty()) {
      throw new InputException(String.valueOf(breakdown));
    }
    return found;
  }

  @Override
  public WorkerLease lease() {
    return scheduler.lease();
  }

  @Override
  public RunService.HeldCores holdHere(int cores, Cancellation cancellation)
      throws InterruptedException {
    return scheduler.holdHere(cores, cancellation);
  }

  @Override
  public List<NodeUse> nodes() {
    return scheduler.nodes();
  }

  @Override
  public void dismiss() {
    CompletableFuture<Boolean> gone = new CompletableFuture<>();
    registry.tell(new RegistryMessage.DismissAll(gone));
    try {
      gone.get(GOODBYE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // A worker that has not heard will notice the silence.
    }
    notices.close();
  }

  private ActorSystem boot(Network network, Endpoint listen, ClusterSettings settings) {
    ActorSystem system;
    try {
      system = network.start(true);
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      breakDown("cannot listen on " + listen + ": " + Causes.of(e));
      throw e;
    }
    system.registerOnTermination(
        () -> breakDown("the cluster stopped, most likely for lack of memory"));
    Adapter.spawn(system, GatewayActor.create(registry, notices), Frame.GATEWAY);
    String name = Network.nameOf(Cluster.get(system).selfAddress());
    address.complete(name);
    String protection =
        settings.key() != null ? " --key FILE" : settings.insecure() ? " --insecure" : "";
    notices.accept(
        "listening on " + name + "; add workers with: atoll worker --join " + name + protection);
    return system;
  }

  private void breakDown(String cause) {
    breakdown = cause;
    scheduler.breakDown(cause);
    address.complete("");
    notices.accept(cause);
  }
}
