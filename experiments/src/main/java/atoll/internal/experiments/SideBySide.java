package atoll.internal.experiments;

import atoll.internal.worker.runtime.DaemonThreads;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/**
 * Does trials in their order, up to a number at a time. Only a few at once are being prepared or
 * wait in the scheduler's queue, so they take turns as listed, and the others take no memory.
 */
final class SideBySide {
  /** What is done for a trial, on a thread of its own. */
  interface TrialWork {
    /** Says whether more trials are to be begun. */
    boolean run(Trial trial, Seat seat) throws IOException;
  }

  /** One trial's time among the others. */
  final class Seat {
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private boolean running;
    private long since;
    private double busyBefore;

    /** The trial has its cores. */
    void begin() {
      synchronized (SideBySide.this) {
        if (!begun.isDone()) {
          running = true;
          since = count(1);
          busyBefore = busyNanos;
        }
      }
      begun.complete(true);
    }

    /** The trial is over. Returns how many others were under way meanwhile, on average. */
    int end() {
      synchronized (SideBySide.this) {
        if (!running) {
          return 0;
        }
        running = false;
        long nanos = Math.max(1, count(-1) - since);
        return (int) Math.max(0, Math.round((busyNanos - busyBefore) / (double) nanos) - 1);
      }
    }
  }

  private final int most;
  private final int mostUnbegun;
  private int underWay;
  private long countedAt;

  /** The time of all the trials together. */
  private double busyNanos;

  /** Strictly in order: each is prepared once the one before has its cores. */
  SideBySide(int most) {
    this(most, 1);
  }

  /** Takes how many may be without their cores at a time, among which the order is open. */
  SideBySide(int most, int mostUnbegun) {
    this.most = most;
    this.mostUnbegun = mostUnbegun;
  }

  /** Returns once all that were begun have ended, and throws the first failure among them. */
  @SuppressWarnings("FutureReturnValueIgnored") // Releasing cannot fail.
  void runAll(List<Trial> trials, TrialWork work) throws IOException {
    Semaphore seats = new Semaphore(most);
    Semaphore unbegun = new Semaphore(mostUnbegun);
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("atoll-trial"));
    for (Trial trial : trials) {
      unbegun.acquireUninterruptibly();
      seats.acquireUninterruptibly();
      if (stopped.isDone()) {
        seats.release();
        break;
      }
      Seat seat = new Seat();
      seat.begun.thenRun(unbegun::release);
      threads.execute(
          () -> {
            try {
              if (!work.run(trial, seat)) {
                stopped.complete(true);
              }
            } catch (IOException | RuntimeException | Error e) {
              stopped.completeExceptionally(e);
            } finally {
              seat.end();
              seat.begun.complete(false);
              seats.release();
            }
          });
    }
    seats.acquireUninterruptibly(most);
    threads.shutdown();
    try {
      stopped.getNow(false);
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Returns the moment. */
  private long count(int change) {
    long now = System.nanoTime();
    busyNanos += (double) underWay * (double) (now - countedAt);
    countedAt = now;
    underWay += change;
    return now;
  }
}
