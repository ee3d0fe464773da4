package atoll.internal.coordinator.cluster;

import atoll.internal.worker.wire.Parcel;

/** A connected worker, as the roster sees it. Safe on any thread. */
interface Peer {
  String name();

  int threads();

  void send(Parcel parcel);

  /** Says goodbye, after what was sent before. */
  void dismiss();

  long bytesSent();

  long bytesReceived();
}
