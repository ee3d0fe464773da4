package atoll.internal.coordinator.host;

import atoll.internal.coordinator.control.Site;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.island.IslandGroup;

/** This process as a site. */
record LocalSite(int threads, IslandGroup islands) implements Site {
  static final String NAME = "local";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void send(Command command) {
    islands.send(command);
  }
}
