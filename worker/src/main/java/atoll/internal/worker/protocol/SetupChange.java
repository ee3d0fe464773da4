package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Setup;

/**
 * What has changed in a run's {@link Setup} since it began: workers have joined, and brought more
 * islands.
 */
public record SetupChange(int islands) {
  public Setup applyTo(Setup setup) {
    return setup.withIslands(islands);
  }
}
