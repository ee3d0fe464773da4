package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.coordinator.state.RunEvents;
import atoll.internal.worker.runtime.Failure;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries the coordinator's news to the listener, in order, on the run's own thread. A slow
 * listener slows nothing else: it misses the older statuses and, far behind, the older
 * improvements.
 */
final class ListenerQueue implements RunEvents {
  private static final int MOST_BACKLOG = 4096;
  private static final int BACKLOG_CITIES = 8 << 20;

  private enum CallKind {
    IMPROVEMENT,
    STATUS,
    BOUND,
    EPOCH,
    MESSAGE
  }

  private record Call(CallKind kind, Runnable action) {}

  private final Deque<Call> calls = new ArrayDeque<>();
  private final Map<CallKind, Integer> queued = new EnumMap<>(CallKind.class);
  private final HistoryRecorder history = new HistoryRecorder();
  private final RunListener listener;
  private final int backlog;
  private final Runnable onListenerFailure;
  private @Nullable Ending ending;
  private double shortest = Double.POSITIVE_INFINITY;
  private @Nullable Failure listenerFailure;

  ListenerQueue(RunListener listener, int places, Runnable onListenerFailure) {
    this.listener = listener;
    this.onListenerFailure = onListenerFailure;
    backlog = Math.max(2, Math.min(MOST_BACKLOG, BACKLOG_CITIES / Math.max(1, places)));
  }

  @Override
  public void improved(FoundTour found) {
    post(CallKind.IMPROVEMENT, backlog, () -> improveNow(found.improvement()));
  }

  @Override
  public void status(Supplier<RunStatus> status) {
    post(CallKind.STATUS, 1, () -> listener.status(status.get()));
  }

  @Override
  public void boundRaised(ProvenBound bound, FoundTour best) {
    post(CallKind.BOUND, 1, () -> listener.boundRaised(bound.value(), best.length(), bound.open()));
  }

  @Override
  public void epoch(Supplier<EpochRow> row) {
    post(CallKind.EPOCH, Integer.MAX_VALUE, () -> listener.epoch(row.get()));
  }

  @Override
  public void notice(String message) {
    post(CallKind.MESSAGE, MOST_BACKLOG, () -> listener.notice(message));
  }

  @Override
  public void warning(String message) {
    post(CallKind.MESSAGE, MOST_BACKLOG, () -> listener.warning(message));
  }

  @Override
  public synchronized void ended(Ending last) {
    ending = last;
    notifyAll();
  }

  /**
   * Makes the calls that are waiting or come soon, and returns the ending once it is all that is
   * left.
   */
  @Nullable Ending relay(Duration patience) throws InterruptedException {
    synchronized (this) {
      long deadline = System.nanoTime() + patience.toNanos();
      for (long left = patience.toNanos();
          left > 0 && calls.isEmpty() && ending == null;
          left = deadline - System.nanoTime()) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    }
    flush();
    synchronized (this) {
      return calls.isEmpty() ? ending : null;
    }
  }

  /** Has the rows that wait passed on now, as those of a checkpoint's epochs must be. */
  synchronized void hurry() {
    notifyAll();
  }

  /** Makes the calls that are waiting. */
  void flush() {
    for (Call call = take(); call != null; call = take()) {
      guarded(call.action());
    }
  }

  /** Calls the listener now. For the run's own thread. */
  void tell(Consumer<RunListener> call) {
    guarded(() -> call.accept(listener));
  }

  /** Tells of the wait for cores at once. For the run's own thread. */
  RunListener direct() {
    return new RunListener() {
      @Override
      public void queued() {
        tell(RunListener::queued);
      }

      @Override
      public void admitted(long startNanos) {
        tell(heard -> heard.admitted(startNanos));
      }

      @Override
      public void notice(String message) {
        tell(heard -> heard.notice(message));
      }

      @Override
      public void warning(String message) {
        tell(heard -> heard.warning(message));
      }
    };
  }

  /** Tells of a tour now, if it is shorter than all before. For the run's own thread. */
  void improveNow(Improvement improvement) {
    if (improvement.length() < shortest) {
      shortest = improvement.length();
      history.add(improvement);
      tell(heard -> heard.improved(improvement));
    }
  }

  /** Tells of the run before a resume. For the run's own thread. */
  void resumed(RunHistory earlier) {
    history.resume(earlier);
    tell(heard -> heard.resumed(earlier));
  }

  HistoryRecorder history() {
    return history;
  }

  /** What the listener first threw, if anything. */
  @Nullable Failure listenerFailure() {
    return listenerFailure;
  }

  private synchronized void post(CallKind kind, int most, Runnable action) {
    if (queued.merge(kind, 1, Integer::sum) > most) {
      calls.stream().filter(call -> call.kind() == kind).findFirst().ifPresent(calls::remove);
      queued.put(kind, most);
    }
    calls.add(new Call(kind, action));
    // Rows go with the next other call, a status at the latest: waking for each would slow short
    // epochs.
    if (kind != CallKind.EPOCH) {
      notifyAll();
    }
  }

  private synchronized @Nullable Call take() {
    Call call = calls.poll();
    if (call != null) {
      queued.merge(call.kind(), -1, Integer::sum);
    }
    return call;
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (OutOfMemoryError e) {
      // News can be missed; the island that filled the heap is about to fail and free it.
    } catch (RuntimeException | Error e) {
      if (listenerFailure == null) {
        listenerFailure = Failure.of(e).after("the listener failed: ");
        onListenerFailure.run();
      }
    }
  }
}
