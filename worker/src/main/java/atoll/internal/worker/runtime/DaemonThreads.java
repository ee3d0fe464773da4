package atoll.internal.worker.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Makes named daemon threads and remembers them, so that their owner can leave none behind. */
public final class DaemonThreads implements ThreadFactory {
  private final List<Thread> made = new ArrayList<>();
  private final String name;
  private int count;

  public DaemonThreads(String name) {
    this.name = name;
  }

  @Override
  public synchronized Thread newThread(Runnable task) {
    made.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    Thread thread = new Thread(task, name + "-" + ++count);
    thread.setDaemon(true);
    made.add(thread);
    return thread;
  }

  /**
   * Waits for the threads to end, for at most this long in all. An interrupt ends the wait and is
   * kept.
   */
  public void join(Duration patience) {
    List<Thread> threads;
    synchronized (this) {
      threads = List.copyOf(made);
    }
    join(threads, patience);
  }

  public static void join(List<Thread> threads, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      for (Thread thread : threads) {
        if (!thread.equals(Thread.currentThread())) {
          TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
