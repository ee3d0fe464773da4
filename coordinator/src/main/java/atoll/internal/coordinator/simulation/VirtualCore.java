package atoll.internal.coordinator.simulation;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * One core of a simulated node: a thread that runs epochs, and a clock that is charged their CPU
 * time. It gives up its turn when an epoch polls for cancellation.
 */
final class VirtualCore extends Thread {
  /** How long a wait for another core's work is taken to be before the next look. */
  private static final long PAUSE_NANOS = 1_000_000;

  private final Semaphore turn = new Semaphore(0);
  private final VirtualTime time;
  private final VirtualCores node;

  // Between turns these belong to the clock's lock, and during one to this thread.
  private @Nullable Runnable epoch;
  private volatile long reached;
  private volatile boolean suspended = true;
  private volatile boolean meeting;
  private long turnEnd;

  /** The virtual time less the thread's CPU time. */
  private long offset;

  /**
   * The CPU time is dear to read, and cannot reach the turn's end before the real clock shows this.
   */
  private long lookAt;

  VirtualCore(VirtualTime time, VirtualCores node, String name) {
    super(name);
    this.time = time;
    this.node = node;
    setDaemon(true);
  }

  /** Gives the idle core an epoch, which starts at this moment. */
  void assign(Runnable next, long start) {
    epoch = next;
    reached = start;
    time.enter(this);
  }

  /** How far its time had come at the end of its last turn. */
  long reached() {
    return reached;
  }

  boolean suspended() {
    return suspended;
  }

  /** Whether it waits for the other cores of its node to catch up. */
  boolean meeting() {
    return meeting;
  }

  boolean sharesNodeWith(VirtualCore other) {
    return node.equals(other.node);
  }

  void noteTurnOver() {
    suspended = true;
  }

  void resumeUntil(long end) {
    suspended = false;
    turnEnd = end;
    turn.release();
  }

  /** On its own thread, as are the next three. */
  long now() {
    return offset + VirtualTime.cpuNanos();
  }

  void poll() {
    if (System.nanoTime() - lookAt >= 0) {
      long left = turnEnd - now();
      if (left > 0) {
        lookAt = System.nanoTime() + left;
      } else {
        yieldTurn();
      }
    }
  }

  void meet() {
    if (!time.isFirstOnItsNode(this, now())) {
      meeting = true;
      yieldTurn();
      meeting = false;
    }
  }

  void pause() {
    offset += PAUSE_NANOS;
    meeting = true;
    yieldTurn();
    meeting = false;
  }

  @Override
  public void run() {
    while (awaitTurn()) {
      try {
        Objects.requireNonNull(epoch).run();
      } finally {
        reached = now();
        time.endTurn(this, () -> node.idle(this));
      }
    }
  }

  private void yieldTurn() {
    reached = now();
    time.endTurn(this, null);
    awaitTurn();
  }

  /**
   * False once the simulation is over; the epoch has then been cancelled, and runs on to its end.
   */
  private boolean awaitTurn() {
    try {
      turn.acquire();
    } catch (InterruptedException e) {
      interrupt();
      turnEnd = Long.MAX_VALUE / 2;
      return false;
    }
    offset = reached - VirtualTime.cpuNanos();
    lookAt = System.nanoTime() + turnEnd - reached;
    return true;
  }
}
