package atoll.internal.coordinator.scheduler;

import atoll.internal.worker.protocol.NodeMessage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A worker that only remembers what it is sent. */
public final class FakeWorker implements WorkerHandle {
  final List<NodeMessage> sent = new CopyOnWriteArrayList<>();
  private final String name;
  private final int threads;
  private final long heapBytes;
  private boolean dismissed;

  public FakeWorker(String name, int threads, long heapBytes) {
    this.name = name;
    this.threads = threads;
    this.heapBytes = heapBytes;
  }

  public boolean dismissed() {
    return dismissed;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String host() {
    return "";
  }

  @Override
  public long heapBytes() {
    return heapBytes;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void open(NodeMessage.OpenRun run, RunRoute route) {
    sent.add(run);
  }

  @Override
  public void send(NodeMessage message) {
    sent.add(message);
  }

  @Override
  public void dismiss() {
    dismissed = true;
  }
}
