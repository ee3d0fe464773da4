package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.NodeMessage;

/** A worker's part in one run; its bytes count from the run's opening. */
final class RemoteHost implements IslandHost {
  private final WorkerHandle worker;
  private final int run;
  private final long sentBefore;
  private final long receivedBefore;

  RemoteHost(WorkerHandle worker, int run) {
    this.run = run;
    this.worker = worker;
    sentBefore = worker.bytesSent();
    receivedBefore = worker.bytesReceived();
  }

  @Override
  public String name() {
    return worker.name();
  }

  @Override
  public String machine() {
    return worker.host();
  }

  @Override
  public void setAside(String cause) {
    worker.send(new NodeMessage.SetAside(run, cause));
  }

  @Override
  public int threads() {
    return worker.threads();
  }

  @Override
  public void send(IslandCommand command) {
    worker.send(new NodeMessage.ToIsland(command));
  }

  @Override
  public long bytesSent() {
    return worker.bytesSent() - sentBefore;
  }

  @Override
  public long bytesReceived() {
    return worker.bytesReceived() - receivedBefore;
  }
}
