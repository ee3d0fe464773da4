package atoll.internal.coordinator.scheduler;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What one run asks for, and the cores that it holds. Its {@link RunScheduler}'s lock guards it.
 */
final class CoreClaim {
  private final Map<NodeCores, Integer> held = new LinkedHashMap<>();

  /** The workers that have refused the run or been set aside by it. */
  private final Set<NodeCores> unfit = new HashSet<>();

  private final CountDownLatch waitOver = new CountDownLatch(1);
  private final NodeCores home;
  private CoreDemand demand;
  private long bytesPerCore;

  /** The cores that it started on; 0 while it waits. */
  private int granted;

  CoreClaim(CoreDemand demand, NodeCores home) {
    this.demand = demand;
    this.home = home;
  }

  Map<NodeCores, Integer> held() {
    return Collections.unmodifiableMap(held);
  }

  int cores() {
    return held.values().stream().mapToInt(Integer::intValue).sum();
  }

  int coresHere() {
    return held.getOrDefault(home, 0);
  }

  boolean granted() {
    return granted > 0;
  }

  /**
   * Waits for the grant, without the scheduler's lock, so that a free core wakes only the run that
   * gets it.
   */
  boolean awaitTurn(Duration time) throws InterruptedException {
    return waitOver.await(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  void endWait() {
    waitOver.countDown();
  }

  boolean lostCores() {
    return cores() < granted;
  }

  int islands(List<NodeCores> workers) {
    return demand.islandsOn().applyAsInt(reach(workers));
  }

  /** From now on it has no use for more cores than these islands. */
  void fixIslands(int islands) {
    demand = demand.withIslands(islands);
  }

  /** The cores that it could have if no other run held any. */
  int reach(List<NodeCores> workers) {
    return Math.min(demand.most(), mostHere() + usable(workers).mapToInt(NodeCores::threads).sum());
  }

  /** Takes all the cores that it wants, or none, and says which. */
  boolean grant(List<NodeCores> workers) {
    int wanted = wanted(workers);
    if (wanted == 0) {
      return false;
    }
    bytesPerCore = demand.bytesPerIsland() * Math.max(1, (islands(workers) + wanted - 1) / wanted);
    Map<NodeCores, Integer> spare = spare(workers);
    if (spare.values().stream().mapToInt(Integer::intValue).sum() < wanted) {
      return false;
    }
    take(spare, wanted);
    granted = wanted;
    endWait();
    return true;
  }

  /** Takes free cores in place of those that it has lost, and says whether it got any. */
  boolean replenish(List<NodeCores> workers) {
    return lostCores() && fillUpTo(Math.min(granted, wanted(workers)), workers);
  }

  /** Takes any free cores that it has a use for, and says whether it got any. */
  boolean expand(List<NodeCores> workers) {
    return fillUpTo(wanted(workers), workers);
  }

  /** Gives back its cores on a node, and never takes any there again. */
  void exclude(NodeCores node) {
    giveBack(node);
    unfit.add(node);
  }

  /** A worker has gone. */
  void forget(NodeCores node) {
    giveBack(node);
    unfit.remove(node);
  }

  void giveBackAll() {
    List.copyOf(held.keySet()).forEach(this::giveBack);
  }

  private void giveBack(NodeCores node) {
    Integer cores = held.remove(node);
    if (cores != null) {
      node.lend(-cores, bytesPerCore, -1);
    }
  }

  private int mostHere() {
    return Math.min(demand.here(), home.threads());
  }

  private Stream<NodeCores> usable(List<NodeCores> workers) {
    return workers.stream().filter(node -> demand.remote() && !unfit.contains(node));
  }

  private int wanted(List<NodeCores> workers) {
    int reach = reach(workers);
    return demand.byNeed() ? Math.min(reach, demand.islandsOn().applyAsInt(reach)) : reach;
  }

  private boolean fillUpTo(int cores, List<NodeCores> workers) {
    int before = cores();
    if (before < cores) {
      take(spare(workers), cores - before);
    }
    return cores() > before;
  }

  private Map<NodeCores, Integer> spare(List<NodeCores> workers) {
    Map<NodeCores, Integer> spare = new LinkedHashMap<>();
    spare.put(home, Math.min(mostHere() - coresHere(), spareOn(home)));
    usable(workers).forEach(node -> spare.put(node, spareOn(node)));
    spare.values().removeIf(cores -> cores <= 0);
    return spare;
  }

  private int spareOn(NodeCores node) {
    return node.spare(bytesPerCore, held.containsKey(node));
  }

  /** Core by core from the least crowded node, so that the machines' loads stay even. */
  private void take(Map<NodeCores, Integer> spare, int cores) {
    for (int taken = 0; taken < cores && !spare.isEmpty(); taken++) {
      NodeCores node =
          Collections.min(spare.keySet(), Comparator.comparingDouble(each -> each.crowding(1)));
      node.lend(1, bytesPerCore, held.merge(node, 1, Integer::sum) == 1 ? 1 : 0);
      spare.computeIfPresent(node, (unused, left) -> left == 1 ? null : left - 1);
    }
  }
}
