package atoll.internal.coordinator.host;

import atoll.internal.coordinator.run.Host;
import atoll.internal.worker.stage.Stage;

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
}
