package atoll.internal.coordinator.service;

import atoll.internal.coordinator.cluster.ClusterListener;
import atoll.internal.coordinator.cluster.ClusterSettings;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.scheduler.RunScheduler;
import atoll.internal.coordinator.scheduler.Workers;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.runtime.ActorRuntime;
import java.util.function.Consumer;

/** Makes services. Their threads are daemons, so a process may exit without closing a local one. */
public final class RunServices {
  private RunServices() {}

  /**
   * A service on this machine alone. Pekko starts to boot in the background now; no run waits for
   * it.
   */
  public static RunService local() {
    ActorRuntime runtime = new ActorRuntime();
    runtime.boot();
    return new ActorRunService(runtime, Workers.NONE);
  }

  /**
   * A local service that boots Pekko once a run has searched for a few seconds, so a brief one
   * never does.
   */
  public static RunService localOnDemand() {
    return new ActorRunService(new ActorRuntime(), Workers.NONE);
  }

  /** A local service whose runs share this process's cores. */
  public static RunService local(Sharing sharing) {
    ActorRuntime runtime = new ActorRuntime();
    runtime.boot();
    return new ActorRunService(runtime, new RunScheduler(sharing));
  }

  /**
   * A service that also accepts workers. Close it, so that they hear of the end.
   *
   * @param notices hears, on any thread, of the address and of workers that come and go
   * @throws InputException if the address is malformed, taken or unprotected, or the key is bad
   */
  public static RunService listening(
      ClusterSettings settings, Sharing sharing, Consumer<String> notices) {
    ActorRuntime runtime = new ActorRuntime();
    return new ActorRunService(runtime, ClusterListener.open(settings, sharing, runtime, notices));
  }
}
