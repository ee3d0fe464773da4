package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.actor.CoordinatorAnswers;
import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.runtime.Recipient;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The hosts of a run that has begun. It opens the run wherever its claim has cores, and tells the
 * run's coordinator of each host that is ready, unfit or lost. The scheduler's lock guards it.
 */
final class RunHosts {
  /**
   * What is needed to open a run on a node.
   *
   * @param problem from {@code ProblemCodec}
   */
  record RunOpening(
      int run,
      Plan plan,
      List<byte[]> problem,
      ResizableHost local,
      Recipient<CoordinatorMessage> coordinator) {}

  private final Map<NodeCores, ResizableHost> hosts = new LinkedHashMap<>();

  /** Those that have been offered the run and are still connected, whatever came of it. */
  private final Set<WorkerHandle> told = new LinkedHashSet<>();

  /** Latecomers, which get no islands until they have built the instance. */
  private final Set<NodeCores> preparing = new HashSet<>();

  /** Workers that hold cores and were not even sent the problem, with the reason. */
  private Map<NodeCores, String> tooSmall = Map.of();

  private final RunOpening opening;
  private final CoreClaim claim;
  private final Consumer<NodeCores> whenSetAside;

  RunHosts(RunOpening opening, CoreClaim claim, Consumer<NodeCores> whenSetAside) {
    this.opening = opening;
    this.claim = claim;
    this.whenSetAside = whenSetAside;
  }

  /** Opens the run on the cores that it holds, and starts the coordinator on them. */
  void start() {
    claim.held().forEach(this::open);
    tell(new CoordinatorMessage.Start(List.copyOf(hosts.values()), claim.lostCores()));
  }

  /** Brings the cores that the claim has gained into use. */
  void useNewCores() {
    claim.held().forEach(this::use);
  }

  int run() {
    return opening.run();
  }

  /** The workers that have turned out too small since the last call, each with the reason. */
  Map<NodeCores, String> takeTooSmall() {
    Map<NodeCores, String> taken = tooSmall;
    tooSmall = Map.of();
    return taken;
  }

  private @Nullable String lackOfRoom(WorkerHandle worker) {
    long bytes = ProblemCodec.bytesIn(opening.problem());
    // The worker checks the rest of its memory itself, once it has the problem.
    return bytes <= worker.heapBytes() / 2
        ? null
        : String.format(
            Locale.ROOT,
            "the problem alone takes %,d MB, and the worker's heap holds %,d MB; give Java more with -Xmx",
            bytes >> 20,
            worker.heapBytes() >> 20);
  }

  void ready(NodeCores node) {
    IslandHost host = hosts.get(node);
    if (preparing.remove(node) && host != null) {
      tell(new CoordinatorMessage.HostJoined(host));
    }
  }

  /** Takes whether no other core is left within the run's reach. */
  void refused(NodeCores node, String cause, boolean last) {
    IslandHost host = drop(node);
    if (host != null) {
      tell(new CoordinatorMessage.HostRefused(host, cause, last));
    }
  }

  void lost(NodeCores node) {
    told.remove(node.worker());
    IslandHost host = drop(node);
    if (host != null) {
      tell(new CoordinatorMessage.HostLost(host));
    }
  }

  @Nullable IslandHost drop(NodeCores node) {
    preparing.remove(node);
    return hosts.remove(node);
  }

  void tell(CoordinatorMessage message) {
    opening.coordinator().tell(message);
  }

  void close() {
    told.forEach(worker -> worker.send(new NodeMessage.CloseRun(opening.run())));
  }

  private void use(NodeCores node, int cores) {
    ResizableHost host = hosts.get(node);
    if (host != null && host.threads() == cores) {
      return;
    }
    if (host == null) {
      host = open(node, cores);
      if (host.remote()) {
        preparing.add(node);
      }
    } else {
      host.resize(cores);
    }
    if (!preparing.contains(node)) {
      tell(new CoordinatorMessage.HostJoined(host));
    }
  }

  private ResizableHost open(NodeCores node, int cores) {
    WorkerHandle worker = node.worker();
    if (worker == null) {
      opening.local().resize(cores);
      hosts.put(node, opening.local());
      return opening.local();
    }
    RemoteHost host =
        new RemoteHost(
            worker,
            opening.run(),
            cores,
            new CoordinatorAnswers(opening.coordinator()),
            () -> whenSetAside.accept(node));
    hosts.put(node, host);
    told.add(worker);
    String lack = lackOfRoom(worker);
    if (lack != null) {
      tooSmall = new LinkedHashMap<>(tooSmall);
      tooSmall.put(node, lack);
    } else {
      SolverSettings settings = opening.plan().settings();
      int share = (int) Math.ceil((double) settings.islands() * cores / claim.cores() - 1e-9);
      RunSetup setup =
          RunSetup.of(opening.run(), settings.algorithm(), opening.plan().setup(), share);
      worker.open(new NodeMessage.OpenRun(setup, cores, opening.problem()), host);
    }
    return host;
  }
}
