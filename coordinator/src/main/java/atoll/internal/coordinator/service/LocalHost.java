package atoll.internal.coordinator.service;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.runtime.HostName;

/** This process as a host. */
record LocalHost(int threads, IslandGroup islands) implements IslandHost {
  static final String NAME = "local";

  @Override
  public String name() {
    return NAME;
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
