package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.engine.support.Cancellation;
import java.util.List;

/** The cores that a service's runs share: those of other processes, and perhaps its own. */
public interface Workers {
  /** Each run has its own threads in this process, and nothing else. */
  Workers NONE = new Workers() {};

  /** Whether workers can join at all. */
  default boolean listening() {
    return false;
  }

  /** Waits until workers can join, and gives the address. */
  default String address() {
    throw new IllegalStateException("a local service has no address");
  }

  /** A new run's claim on the cores. */
  default WorkerLease lease() {
    return new WorkerLease() {};
  }

  /** As {@link RunService#holdCoresHere}. */
  default RunService.HeldCores holdHere(int cores, Cancellation cancellation)
      throws InterruptedException {
    return () -> {};
  }

  default List<NodeUse> nodes() {
    return List.of();
  }

  /** Tells the workers that the service is closing. */
  default void dismiss() {}
}
