package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSpawner;
import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** This process, and whatever workers its service has. */
final class RealMachines implements Machines {
  private static final Duration WATCH = Duration.ofMillis(500);

  /** Booting Pekko takes half a second of a core, which the opening of a search would miss most. */
  private static final Duration BOOT_DELAY = Duration.ofSeconds(5);

  private final ActorRuntime runtime;
  private final WorkerLease workers;
  private final ThreadFactory epochThreads;
  private final int earlierFatalErrors;
  private RunSpec spec;
  private long began = System.nanoTime();
  private boolean warnedOfBoot;

  RealMachines(
      RunSpec spec, ActorRuntime runtime, WorkerLease workers, ThreadFactory epochThreads) {
    this.spec = spec;
    this.runtime = runtime;
    this.workers = workers;
    this.epochThreads = epochThreads;
    earlierFatalErrors = runtime.fatalErrors();
  }

  @Override
  public RunSpec spec() {
    return spec;
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public WorkerLease workers() {
    return workers;
  }

  @Override
  public void postpone(long nanos) {
    spec = spec.startingAt(spec.startNanos() + nanos);
    began += nanos;
  }

  @Override
  public ActorSpawner actors() {
    return runtime;
  }

  @Override
  public EpochPool pool() {
    return EpochPool.of(Math.max(1, spec.settings().threads()), epochThreads);
  }

  @Override
  public @Nullable Ending proceed(ListenerQueue events) throws InterruptedException {
    if (System.nanoTime() - began >= BOOT_DELAY.toNanos() && !endsSoon()) {
      runtime.boot();
    }
    Ending ending = events.relay(WATCH);
    String cause = runtime.bootFailure();
    if (cause != null && !warnedOfBoot) {
      warnedOfBoot = true;
      events.warning(
          "Pekko did not start (" + cause + "); the search goes on in this process without it");
    }
    return ending;
  }

  /** A boot that is under way would have to be awaited, past the time limit. */
  private boolean endsSoon() {
    Duration limit = spec.settings().stop().time();
    return limit != null
        && limit
                .minus(BOOT_DELAY)
                .compareTo(Duration.ofNanos(System.nanoTime() - spec.startNanos()))
            < 0;
  }

  @Override
  public boolean failed() {
    return runtime.fatalErrors() != earlierFatalErrors;
  }
}
