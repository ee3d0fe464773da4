package atoll.internal.coordinator.host;

import atoll.internal.coordinator.cluster.Listener;
import atoll.internal.coordinator.cluster.Workers;
import atoll.internal.coordinator.run.Host;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.cluster.ClusterSettings;
import atoll.internal.worker.stage.Stage;
import java.util.function.Consumer;

/** Makes hosts. Their threads are daemons, so a process may exit without closing a local one. */
public final class Hosts {
  private Hosts() {}

  /**
   * A host on this machine alone. Pekko starts to boot in the background now; no run waits for it.
   */
  public static Host local() {
    Stage stage = new Stage();
    stage.boot();
    return new StageHost(stage, Workers.NONE);
  }

  /**
   * A local host that boots Pekko when a run first needs islands, so an exact answer never does.
   */
  public static Host localOnDemand() {
    return new StageHost(new Stage(), Workers.NONE);
  }

  /**
   * A host that also accepts workers. Close it, so that they hear of the end.
   *
   * @param notices hears, on any thread, of the address and of workers that come and go
   * @throws InputException if the address is malformed, taken or unprotected, or the key is bad
   */
  public static Host listening(ClusterSettings settings, Consumer<String> notices) {
    Stage stage = new Stage();
    return new StageHost(stage, Listener.open(settings, stage, notices));
  }
}
