package atoll.internal.coordinator.cluster;

import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.protocol.NodeMessage;

/** A connected worker, as the registry and the runs see it. Safe on any thread. */
interface WorkerHandle {
  String name();

  /** Its machine's own name. */
  String host();

  int threads();

  long heapBytes();

  /** Opens a run on the worker, whose islands' answers go to the sink from then on. */
  void open(NodeMessage.OpenRun run, AnswerSink answers);

  void send(NodeMessage message);

  /** Says goodbye, after what was sent before. */
  void dismiss();

  long bytesSent();

  long bytesReceived();
}
