package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.scheduler.Workers;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.DaemonThreads;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A service whose runs share one runtime. */
final class ActorRunService implements RunService {
  /** A searcher that ignores both cancellation and interrupts is left behind after this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final DaemonThreads runThreads = new DaemonThreads("atoll-run");
  private final DaemonThreads epochThreads = new DaemonThreads("atoll-epoch");
  private final ExecutorService conductors = Executors.newCachedThreadPool(runThreads);
  private final Set<Run> runs = ConcurrentHashMap.newKeySet();
  private final ActorRuntime runtime;
  private final Workers workers;
  private boolean closed;

  ActorRunService(ActorRuntime runtime, Workers workers) {
    this.runtime = runtime;
    this.workers = workers;
  }

  @Override
  public synchronized Run start(RunSpec spec, RunListener listener) {
    if (closed) {
      throw new IllegalStateException("the service is closed");
    }
    ActiveRun run = new ActiveRun(spec, listener, runtime, workers, epochThreads);
    runs.add(run);
    conductors.execute(
        () -> {
          run.conduct();
          runs.remove(run);
        });
    return run;
  }

  @Override
  public String address() {
    return workers.address();
  }

  @Override
  public HeldCores holdCoresHere(int cores, Cancellation cancellation) throws InterruptedException {
    return workers.holdHere(cores, cancellation);
  }

  @Override
  public List<NodeUse> nodes() {
    return workers.nodes();
  }

  @Override
  public boolean broken() {
    return runtime.fatalErrors() > 0;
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
    conductors.shutdown();
    runThreads.join(PATIENCE);
    workers.dismiss();
    runtime.close();
    epochThreads.join(PATIENCE);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
