package atoll.internal.coordinator.host;

import atoll.internal.coordinator.cluster.Workers;
import atoll.internal.coordinator.run.Host;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.worker.stage.Stage;
import atoll.internal.worker.stage.Threads;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A host whose runs share one stage. */
final class StageHost implements Host {
  /** A searcher that ignores both cancellation and interrupts is left behind after this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Threads runThreads = new Threads("atoll-run");
  private final Threads epochThreads = new Threads("atoll-epoch");
  private final Set<Run> runs = ConcurrentHashMap.newKeySet();
  private final Stage stage;
  private final Workers workers;
  private boolean closed;

  StageHost(Stage stage, Workers workers) {
    this.stage = stage;
    this.workers = workers;
  }

  @Override
  public synchronized Run start(RunSpec spec, RunListener listener) {
    if (closed) {
      throw new IllegalStateException("the host is closed");
    }
    HostedRun run = new HostedRun(spec, listener, stage, workers, epochThreads);
    runs.add(run);
    runThreads
        .newThread(
            () -> {
              run.conduct();
              runs.remove(run);
            })
        .start();
    return run;
  }

  @Override
  public void close() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
    }
    boolean interrupted = Thread.interrupted();
    runs.forEach(Run::cancel);
    runThreads.join(PATIENCE);
    workers.dismiss();
    stage.close();
    epochThreads.join(PATIENCE);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
