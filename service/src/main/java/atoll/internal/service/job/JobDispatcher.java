package atoll.internal.service.job;

import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.DaemonThreads;
import java.time.Duration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Starts the jobs that wait, in their order. Only the first of them is in memory, in the
 * scheduler's queue, so a long queue costs next to nothing. One that needs no cores, as the exact
 * method answers it or it is to stop at once, passes the others.
 */
final class JobDispatcher implements AutoCloseable {
  /** Long enough for the last checkpoints. */
  private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(25);

  /** How many jobs without cores of their own may be under way. */
  private static final int MOST_PASSING = Math.max(2, Runtime.getRuntime().availableProcessors());

  private final NavigableMap<Long, ActiveJob> waiting = new TreeMap<>();
  private final Set<ActiveJob> underWay = new HashSet<>();
  private final Set<ActiveJob> passing = new HashSet<>();

  /** Those under way that have had another beside them, and those that are to have none. */
  private final Set<ActiveJob> accompanied = new HashSet<>();

  private final Set<ActiveJob> solitary = new HashSet<>();
  private final DaemonThreads threads = new DaemonThreads("atoll-job");
  private final JobConductor conductor;
  private final Supplier<RunService> opener;
  private final Consumer<ActiveJob> whenEnded;
  private final Consumer<String> warnings;
  private volatile RunService service;
  private volatile boolean closed;
  private volatile boolean reopening;

  /** Takes what opens the cores: now, and again if a fatal error has broken them. */
  JobDispatcher(
      JobConductor conductor,
      Supplier<RunService> opener,
      Consumer<ActiveJob> whenEnded,
      Consumer<String> warnings) {
    this.conductor = conductor;
    this.opener = opener;
    this.whenEnded = whenEnded;
    this.warnings = warnings;
    service = opener.get();
  }

  RunService service() {
    return service;
  }

  /** Whether jobs can start. */
  boolean healthy() {
    return !closed && !reopening;
  }

  synchronized void add(ActiveJob job) {
    waiting.put(job.header().number(), job);
    dispatch();
  }

  /** Starts whatever may start now. */
  synchronized void dispatch() {
    if (closed || reopening || underWay.stream().anyMatch(solitary::contains)) {
      return;
    }
    if (service.broken()) {
      reopening = true;
      threads.newThread(this::reopen).start();
      return;
    }
    // A job holds its result until the disk has it, so those without cores are counted too.
    int cores = service.nodes().stream().mapToInt(NodeUse::threads).sum();
    boolean turn =
        underWay.size() - passing.size() <= 2 * cores
            && underWay.stream().noneMatch(job -> job.waiting() && !passing.contains(job));
    for (Iterator<ActiveJob> each = waiting.values().iterator(); each.hasNext(); ) {
      ActiveJob job = each.next();
      boolean passes = job.stopAsked() || (job.header().quick() && !solitary.contains(job));
      if (passes
          ? passing.size() < MOST_PASSING
          : turn && (!solitary.contains(job) || underWay.isEmpty())) {
        each.remove();
        start(job, passes);
        if (solitary.contains(job)) {
          return;
        }
      }
      turn &= passes;
    }
  }

  /** The jobs under way write their checkpoints, and stay in the folder as queued. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      underWay.forEach(ActiveJob::interrupt);
    }
    threads.join(CLOSING_PATIENCE);
    service.close();
  }

  private void start(ActiveJob job, boolean passes) {
    if (passes) {
      passing.add(job);
    }
    underWay.add(job);
    if (underWay.size() > 1) {
      accompanied.addAll(underWay);
    }
    RunService used = service;
    JobConductor.Circumstances around =
        new JobConductor.Circumstances(
            used,
            this::dispatch,
            () -> closed || reopening || !used.equals(service),
            () -> hadCompany(job));
    threads.newThread(() -> conduct(job, around)).start();
  }

  private synchronized boolean hadCompany(ActiveJob job) {
    return accompanied.contains(job);
  }

  private void conduct(ActiveJob job, JobConductor.Circumstances around) {
    JobConductor.Sequel sequel = JobConductor.Sequel.AGAIN;
    try {
      sequel = conductor.conduct(job, around);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (job.end() != null) {
        whenEnded.accept(job);
      }
      afterGo(job, sequel);
    }
  }

  private synchronized void afterGo(ActiveJob job, JobConductor.Sequel sequel) {
    underWay.remove(job);
    passing.remove(job);
    accompanied.remove(job);
    if (job.end() != null) {
      solitary.remove(job);
    } else {
      if (sequel == JobConductor.Sequel.ALONE) {
        solitary.add(job);
        job.events()
            .add(
                JobEvents.NOTICE,
                Map.of(
                    "message", "memory ran out beside other jobs, so this one will go on alone"));
      }
      job.setRun(null);
      waiting.put(job.header().number(), job);
    }
    dispatch();
  }

  /** The runs on a broken service end by themselves. Workers then join the new one. */
  private void reopen() {
    warnings.accept(
        "the actors stopped, most likely for lack of memory; they are started again, and the jobs go on");
    service.close();
    while (!closed) {
      try {
        service = opener.get();
        reopening = false;
        dispatch();
        return;
      } catch (RuntimeException | OutOfMemoryError e) {
        warnings.accept("cannot start them yet: " + Causes.of(e));
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(5));
      }
    }
  }
}
