package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.scheduler.ResizableHost;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.runtime.HostName;

/** This process as a host, with as many threads as the run is given here. */
final class LocalHost implements ResizableHost {
  private final IslandGroup islands;
  private final EpochPool pool;
  private volatile int threads;

  LocalHost(IslandGroup islands, EpochPool pool, int threads) {
    this.islands = islands;
    this.pool = pool;
    this.threads = threads;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void resize(int count) {
    threads = count;
    pool.resize(count);
  }

  @Override
  public String name() {
    return NodeStatus.LOCAL;
  }

  @Override
  public String machine() {
    return HostName.OWN;
  }

  @Override
  public boolean remote() {
    return false;
  }

  @Override
  public void send(IslandCommand command) {
    islands.send(command);
  }
}
