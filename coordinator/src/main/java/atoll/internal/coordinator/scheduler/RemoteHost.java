package atoll.internal.coordinator.scheduler;

import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.NodeMessage;
import java.util.concurrent.atomic.AtomicLong;

/** A worker's part in one run. Its bytes are those of that run's messages. */
final class RemoteHost implements ResizableHost, WorkerHandle.RunRoute {
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong received = new AtomicLong();
  private final WorkerHandle worker;
  private final int run;
  private final AnswerSink answers;
  private final Runnable whenSetAside;
  private volatile int threads;

  RemoteHost(WorkerHandle worker, int run, int threads, AnswerSink answers, Runnable whenSetAside) {
    this.worker = worker;
    this.run = run;
    this.threads = threads;
    this.answers = answers;
    this.whenSetAside = whenSetAside;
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
  public int threads() {
    return threads;
  }

  @Override
  public void resize(int count) {
    threads = count;
    worker.send(new NodeMessage.ResizeRun(run, count));
  }

  @Override
  public void setAside(String cause) {
    worker.send(new NodeMessage.SetAside(run, cause));
    whenSetAside.run();
  }

  @Override
  public void send(IslandCommand command) {
    worker.send(new NodeMessage.ToIsland(run, command));
  }

  @Override
  public void answered(IslandAnswer answer) {
    answers.answered(answer);
  }

  @Override
  public void noteTraffic(long bytesSent, long bytesReceived) {
    sent.addAndGet(bytesSent);
    received.addAndGet(bytesReceived);
  }

  @Override
  public long bytesSent() {
    return sent.get();
  }

  @Override
  public long bytesReceived() {
    return received.get();
  }
}
