package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.NodeMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the cores of a service among its runs. A core belongs to one run until that run ends. Free
 * cores go first to runs that have lost a worker, then to the queue, strictly in order and to each
 * run all at once, and with nobody waiting to running ones that can use more.
 *
 * <p>It is a monitor and no actor, since runs wait for it on their own threads, and must hear from
 * it even when the actors have died. Nothing under its lock blocks: it only sends messages.
 */
public final class RunScheduler implements Workers {
  /**
   * Where a run stands.
   *
   * @param grant null while it waits
   * @param missing the workers that it waits for, of those {@code needed}; 0 if it only waits for
   *     other runs
   */
  record Standing(WorkerLease.@Nullable Grant grant, int missing, int needed) {}

  /** From a random number, so that a worker can tell the runs of two coordinators apart. */
  private final AtomicInteger numbers =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(1 << 30));

  private final List<NodeCores> workers = new ArrayList<>();

  /** By the runs' numbers, in the order of asking. */
  private final Map<Integer, CoreClaim> claims = new LinkedHashMap<>();

  private final Map<Integer, RunHosts> begun = new HashMap<>();

  /** The runs that have stopped waiting for {@link #minWorkers}. */
  private final Set<Integer> impatient = new HashSet<>();

  private final Sharing sharing;
  private final @Nullable NodeCores own;
  private final boolean listening;

  private final @Nullable Duration patience;
  private int minWorkers;
  private long refusedKeys;
  private @Nullable String breakdown;

  /** For this process alone. */
  public RunScheduler(Sharing sharing) {
    this(sharing, false, 0, null);
  }

  /** For a cluster, whose runs wait for so many workers, for so long or else for a usual time. */
  public RunScheduler(Sharing sharing, int minWorkers, @Nullable Duration patience) {
    this(sharing, true, minWorkers, patience);
  }

  private RunScheduler(
      Sharing sharing, boolean listening, int minWorkers, @Nullable Duration patience) {
    this.sharing = sharing;
    this.listening = listening;
    this.minWorkers = minWorkers;
    this.patience = patience;
    own = sharing.ownCores() == Sharing.UNSHARED ? null : new NodeCores(sharing.ownCores());
  }

  @Override
  public boolean listening() {
    return listening;
  }

  @Override
  public WorkerLease lease() {
    return new ScheduledLease(newNumber(), this, sharing.standing(), patience);
  }

  @Override
  public RunService.HeldCores holdHere(int cores, Cancellation cancellation)
      throws InterruptedException {
    int number = newNumber();
    enqueue(number, CoreDemand.onlyHere(cores));
    settle(number);
    try {
      while (await(number, ScheduledLease.QUEUE_POLL).grant() == null
          && !cancellation.requested()) {
        // Others have the cores.
      }
    } catch (InterruptedException | RuntimeException e) {
      release(number);
      throw e;
    }
    return () -> release(number);
  }

  @Override
  public synchronized List<NodeUse> nodes() {
    return Stream.concat(Stream.ofNullable(own), workers.stream()).map(NodeCores::use).toList();
  }

  public synchronized void joined(WorkerHandle worker) {
    workers.add(new NodeCores(worker));
    // A long queue waits for its workers once, and not again for each run after one is lost.
    if (own != null && workers.size() >= minWorkers) {
      minWorkers = 0;
    }
    shareOut();
  }

  public synchronized void left(WorkerHandle worker) {
    NodeCores node = nodeOf(worker);
    if (node != null) {
      workers.remove(node);
      claims.values().forEach(claim -> claim.forget(node));
      begun.values().forEach(hosts -> hosts.lost(node));
      shareOut();
    }
  }

  /** A worker has built a run's instance. */
  public synchronized void ready(WorkerHandle worker, int run) {
    NodeCores node = nodeOf(worker);
    RunHosts hosts = begun.get(run);
    if (node != null && hosts != null) {
      hosts.ready(node);
    }
  }

  /** A worker cannot take part in a run, which may have others in its place. */
  public synchronized void unfit(WorkerHandle worker, int run, String cause) {
    NodeCores node = nodeOf(worker);
    if (node != null) {
      refuse(run, node, cause);
      shareOut();
    }
  }

  public synchronized void keysRefused(long total) {
    refusedKeys = total;
    begun.values().forEach(hosts -> hosts.tell(new CoordinatorMessage.KeysRefused(total)));
  }

  /** No worker can join any more, so no run waits. */
  public synchronized void breakDown(String cause) {
    breakdown = cause;
    claims.values().forEach(CoreClaim::endWait);
  }

  void enqueue(int run, SolverSettings settings, long bytesPerIsland) {
    enqueue(run, CoreDemand.of(settings, bytesPerIsland, sharing));
  }

  private synchronized void enqueue(int run, CoreDemand demand) {
    CoreClaim claim = new CoreClaim(demand, own == null ? new NodeCores(demand.here()) : own);
    claims.put(run, claim);
    if (breakdown != null) {
      claim.endWait();
    }
    shareOut();
  }

  /** Waits for at most this long for the run's cores. */
  Standing await(int run, Duration time) throws InterruptedException {
    CoreClaim claim = claimOf(run);
    claim.awaitTurn(time);
    return standing(run, claim);
  }

  private synchronized CoreClaim claimOf(int run) {
    return Objects.requireNonNull(claims.get(run));
  }

  private synchronized Standing standing(int run, CoreClaim claim) {
    if (breakdown != null) {
      throw new InputException(breakdown);
    }
    int needed = Math.max(minWorkers, claim.reach(List.of()) == 0 ? 1 : 0);
    int missing = Math.max(0, needed - workers.size());
    if (claim.granted()) {
      return new Standing(
          new WorkerLease.Grant(claim.islands(workers), claim.coresHere(), claim.cores(), 0),
          missing,
          needed);
    }
    return new Standing(
        null, impatient.contains(run) && claim.reach(workers) > 0 ? 0 : missing, needed);
  }

  /** The run will do with the workers that there are. */
  synchronized void settle(int run) {
    impatient.add(run);
    shareOut();
  }

  /** Starts a run on its cores; on none, if it has left the queue without any. */
  synchronized void begin(RunHosts.RunOpening opening) {
    int run = opening.run();
    CoreClaim claim = claims.get(run);
    if (claim == null) {
      opening.coordinator().tell(new CoordinatorMessage.Start(List.of()));
      return;
    }
    if (!opening.plan().elastic()) {
      claim.fixIslands(opening.plan().settings().islands());
    }
    RunHosts hosts = new RunHosts(opening, claim, node -> setAside(run, node));
    begun.put(run, hosts);
    hosts.start();
    if (refusedKeys > 0) {
      hosts.tell(new CoordinatorMessage.KeysRefused(refusedKeys));
    }
    shareOut();
  }

  synchronized void release(int run) {
    Optional.ofNullable(begun.remove(run)).ifPresent(RunHosts::close);
    Optional.ofNullable(claims.remove(run)).ifPresent(CoreClaim::giveBackAll);
    impatient.remove(run);
    shareOut();
  }

  private synchronized void setAside(int run, NodeCores node) {
    CoreClaim claim = claims.get(run);
    RunHosts hosts = begun.get(run);
    if (claim != null && hosts != null && hosts.drop(node) != null) {
      claim.exclude(node);
      shareOut();
    }
  }

  private void refuse(int run, NodeCores node, String cause) {
    CoreClaim claim = claims.get(run);
    RunHosts hosts = begun.get(run);
    if (claim != null && hosts != null) {
      claim.exclude(node);
      hosts.refused(node, cause, claim.reach(workers) == 0);
    }
  }

  private void shareOut() {
    do {
      offerToRunning(claim -> claim.replenish(workers));
      if (admitQueue() && anyCoreFree()) {
        offerToRunning(claim -> claim.expand(workers));
      }
    } while (refuseSmallWorkers());
  }

  /** Where this process's cores are not shared, each run knows of its own. */
  private boolean anyCoreFree() {
    return own == null || own.hasFreeCore() || workers.stream().anyMatch(NodeCores::hasFreeCore);
  }

  private void offerToRunning(Predicate<CoreClaim> gains) {
    claims.forEach(
        (run, claim) -> {
          if (claim.granted() && gains.test(claim)) {
            Optional.ofNullable(begun.get(run)).ifPresent(RunHosts::useNewCores);
          }
        });
  }

  /** Says whether the queue is now empty. */
  private boolean admitQueue() {
    for (Map.Entry<Integer, CoreClaim> each : claims.entrySet()) {
      CoreClaim claim = each.getValue();
      // A run with nothing in reach waits for a worker, and for no core that another could use.
      if (!claim.granted() && claim.reach(workers) > 0) {
        boolean enough = workers.size() >= minWorkers || impatient.contains(each.getKey());
        if (!enough || !claim.grant(workers)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Says whether there were any, whose cores are then free again. */
  private boolean refuseSmallWorkers() {
    boolean any = false;
    for (RunHosts hosts : begun.values()) {
      for (Map.Entry<NodeCores, String> small : hosts.takeTooSmall().entrySet()) {
        NodeCores node = small.getKey();
        Objects.requireNonNull(node.worker())
            .send(new NodeMessage.SetAside(hosts.run(), small.getValue()));
        refuse(hosts.run(), node, small.getValue());
        any = true;
      }
    }
    return any;
  }

  private int newNumber() {
    return numbers.incrementAndGet() & Integer.MAX_VALUE;
  }

  private @Nullable NodeCores nodeOf(WorkerHandle worker) {
    return workers.stream().filter(node -> worker.equals(node.worker())).findFirst().orElse(null);
  }
}
