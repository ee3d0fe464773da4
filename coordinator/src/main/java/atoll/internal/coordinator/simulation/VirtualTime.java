package atoll.internal.coordinator.simulation;

import atoll.internal.engine.support.InputException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The virtual clock, and the order of things on it. An <em>event</em> is a short step, such as an
 * actor handling a message; the driving thread takes them one at a time, earliest first. An epoch
 * runs on a {@link VirtualCore}, whose own time advances with its thread's CPU time. No event
 * happens until every busy core has passed its moment, so nothing can arrive too late to affect it.
 *
 * <p>Only as many cores run at once as there are real threads to spare. They take turns in slices,
 * those furthest behind first.
 */
final class VirtualTime {
  /** Long enough that refilling the caches after a turn costs little. */
  private static final long SLICE_NANOS = 40_000_000;

  /** Past the time limit, epochs are about to be cancelled, and must not run far ahead of that. */
  private static final long LATE_SLICE_NANOS = 2_000_000;

  /** How far a core may be ahead of another of its node when it takes shared work. */
  private static final long MEETING_NANOS = 500_000;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private record Event(long time, long number, Runnable action) {}

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::number));
  private final List<VirtualCore> busy = new ArrayList<>();
  private final int realThreads;
  private final long limit;
  private long posted;
  private int running;
  private boolean closed;

  /** The moment of the event under way, or of the last. */
  private long eventTime;

  /** The step that some thread is being charged for: its start, and that thread's CPU time then. */
  private volatile long stepStart;

  private volatile long stepCpu;
  private volatile @Nullable Thread stepThread;

  /** Takes the moment at which the run's epochs will be cancelled, if that is known. */
  VirtualTime(int realThreads, long limit) {
    if (!THREADS.isCurrentThreadCpuTimeSupported() || !THREADS.isThreadCpuTimeEnabled()) {
      throw new InputException(
          "--simulate needs a Java runtime that measures the CPU time of threads");
    }
    this.realThreads = realThreads;
    this.limit = limit;
  }

  static long cpuNanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  /**
   * The calling thread's moment: that of its core or its step, or else the end of the last step.
   */
  long now() {
    Thread thread = Thread.currentThread();
    if (thread instanceof VirtualCore core) {
      return core.now();
    }
    return thread.equals(stepThread) ? stepStart + cpuNanos() - stepCpu : stepStart;
  }

  /** Charges the calling thread's CPU time to a step that starts at this moment. */
  void beginStep(long start) {
    stepStart = start;
    stepCpu = cpuNanos();
    stepThread = Thread.currentThread();
  }

  /** Returns the moment at which the step ends. */
  long endStep() {
    stepStart = now();
    stepThread = null;
    return stepStart;
  }

  synchronized void post(long time, Runnable action) {
    events.add(new Event(time, posted++, action));
    notifyAll();
  }

  /**
   * Waits until the next event can happen, and returns its action; null if none could for a while.
   */
  synchronized @Nullable Runnable nextEvent(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!eventIsDue()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return null;
      }
      grantTurns();
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    Event event = events.remove();
    eventTime = event.time();
    return event.action();
  }

  /** The core has an epoch, from its {@link VirtualCore#reached} on. */
  synchronized void enter(VirtualCore core) {
    busy.add(core);
    grantTurns();
  }

  /**
   * The calling core's turn is over. It has either more to do, or an event for the end of its
   * epoch.
   */
  synchronized void endTurn(VirtualCore core, @Nullable Runnable atEnd) {
    if (closed) {
      return;
    }
    running--;
    core.noteTurnOver();
    if (atEnd != null) {
      busy.remove(core);
      events.add(new Event(core.reached(), posted++, atEnd));
    }
    grantTurns();
    if (eventIsDue()) {
      notifyAll();
    }
  }

  /** Whether no other core of its node is still before this moment. */
  synchronized boolean isFirstOnItsNode(VirtualCore core, long time) {
    for (VirtualCore other : busy) {
      if (!other.equals(core)
          && other.sharesNodeWith(core)
          && other.reached() + MEETING_NANOS < time) {
        return false;
      }
    }
    return true;
  }

  synchronized void close() {
    closed = true;
    events.clear();
  }

  private boolean eventIsDue() {
    return !events.isEmpty() && events.element().time() <= earliestCore();
  }

  private long earliestCore() {
    long earliest = Long.MAX_VALUE;
    for (VirtualCore core : busy) {
      earliest = Math.min(earliest, core.reached());
    }
    return earliest;
  }

  private void grantTurns() {
    long earliest =
        Math.min(
            earliestCore(),
            events.isEmpty() ? Long.MAX_VALUE : Math.max(eventTime, events.element().time()));
    while (running < realThreads && !closed) {
      VirtualCore next = null;
      for (VirtualCore core : busy) {
        if (core.suspended()
            && (next == null || core.reached() < next.reached())
            && core.reached() - earliest <= sliceFrom(core.reached())
            && (!core.meeting() || isFirstOnItsNode(core, core.reached()))) {
          next = core;
        }
      }
      if (next == null) {
        return;
      }
      running++;
      next.resumeUntil(next.reached() + sliceFrom(next.reached()));
    }
  }

  private long sliceFrom(long time) {
    return Math.max(LATE_SLICE_NANOS, Math.min(SLICE_NANOS, limit - time));
  }
}
