package atoll.internal.coordinator.scheduler;

import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.protocol.NodeMessage;

/** A connected worker, as the scheduler and the runs see it. Safe on any thread. */
public interface WorkerHandle {
  /** Where one run's answers go, and where its traffic is counted. */
  interface RunRoute extends AnswerSink {
    void noteTraffic(long sent, long received);
  }

  String name();

  /** Its machine's own name. */
  String host();

  int threads();

  long heapBytes();

  /** Opens a run on the worker. The route holds until the run is closed or set aside there. */
  void open(NodeMessage.OpenRun run, RunRoute route);

  void send(NodeMessage message);

  /** Says goodbye, after what was sent before. */
  void dismiss();
}
