package atoll.internal.coordinator.simulation;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.coordinator.scheduler.ResizableHost;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.problem.Problem;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.runtime.ActorSpawner;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.pekko.actor.ActorSystem;
import org.jspecify.annotations.Nullable;

/**
 * One run on a simulated cluster. Its clock starts at 0, with the problem read, and the thread that
 * makes it is charged from then on. That thread drives it by {@link #advance}.
 */
public final class Simulation implements WorkerLease {
  private static final Duration PATIENCE = Duration.ofMillis(50);

  private final List<SimulatedNode> nodes = new ArrayList<>();
  private final List<SimulatedWorker> workers = new ArrayList<>();
  private final SimulatedCluster cluster;
  private final VirtualTime time;

  /** Takes the real threads that may run epochs at once. */
  public Simulation(
      SimulatedCluster cluster, ActorSystem system, int realThreads, @Nullable Duration limit) {
    this.cluster = cluster;
    time = new VirtualTime(realThreads, limit == null ? Long.MAX_VALUE : limit.toNanos());
    while (nodes.size() < cluster.nodes()) {
      nodes.add(new SimulatedNode(time, system, cluster));
    }
    time.beginStep(0);
  }

  public long nanoTime() {
    return time.now();
  }

  /** Starts the actors of the coordinator's node. */
  public ActorSpawner actors() {
    return nodes.get(0);
  }

  /** The cores of the coordinator's node. */
  public EpochPool pool() {
    return nodes.get(0).cores();
  }

  public boolean failed() {
    return nodes.stream().anyMatch(SimulatedNode::failed);
  }

  @Override
  public Grant await(Wait wait) {
    return Grant.atOnce(wait.settings(), cluster.nodes() * cluster.cores());
  }

  @Override
  public void start(
      Problem problem, Plan plan, ResizableHost local, Recipient<CoordinatorMessage> coordinator) {
    List<IslandHost> hosts = new ArrayList<>(List.of(local));
    List<byte[]> encoded = nodes.size() > 1 ? ProblemCodec.encode(problem) : List.of();
    RunSetup setup = RunSetup.of(SimulatedWorker.RUN, plan.settings().algorithm(), plan.setup(), 1);
    for (int node = 1; node < nodes.size(); node++) {
      SimulatedWorker worker =
          new SimulatedWorker(
              "simulated-" + (node + 1),
              nodes.get(0),
              nodes.get(node),
              plan.settings(),
              coordinator);
      worker.open(new NodeMessage.OpenRun(setup, cluster.cores(), encoded));
      workers.add(worker);
      hosts.add(worker);
    }
    coordinator.tell(new CoordinatorMessage.Start(hosts));
    time.endStep();
  }

  /** Carries out the next event, or waits a moment for one. */
  public void advance() throws InterruptedException {
    Runnable event = time.nextEvent(PATIENCE);
    if (event != null) {
      event.run();
    }
  }

  @Override
  public void close() {
    time.close();
    workers.forEach(SimulatedWorker::close);
    nodes.forEach(node -> node.cores().shutDown());
    nodes.forEach(node -> node.cores().awaitThreads());
    nodes.forEach(SimulatedNode::stopActors);
  }
}
