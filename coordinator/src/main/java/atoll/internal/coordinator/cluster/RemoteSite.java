package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.control.Site;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.wire.Parcel;

/** A worker's part in one run; its bytes count from the run's opening. */
final class RemoteSite implements Site {
  private final Peer peer;
  private final long sentBefore;
  private final long receivedBefore;

  RemoteSite(Peer peer) {
    this.peer = peer;
    sentBefore = peer.bytesSent();
    receivedBefore = peer.bytesReceived();
  }

  @Override
  public String name() {
    return peer.name();
  }

  @Override
  public int threads() {
    return peer.threads();
  }

  @Override
  public void send(Command command) {
    peer.send(new Parcel.ToIsland(command));
  }

  @Override
  public long bytesSent() {
    return peer.bytesSent() - sentBefore;
  }

  @Override
  public long bytesReceived() {
    return peer.bytesReceived() - receivedBefore;
  }
}
