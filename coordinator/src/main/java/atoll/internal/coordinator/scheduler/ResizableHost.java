package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.placement.IslandHost;

/** A host on which the scheduler may give a run more cores. */
public interface ResizableHost extends IslandHost {
  void resize(int threads);
}
