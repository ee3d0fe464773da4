package atoll.internal.coordinator.service;

import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.state.CheckpointDraft;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.runtime.Causes;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a run's checkpoints, one at a time on a thread of their own. A failure is a warning. */
final class Checkpointer implements CheckpointSink {
  private final Checkpointing checkpointing;

  private final String fingerprint;
  private final ListenerQueue events;
  private final long startNanos;
  private volatile @Nullable Thread writer;

  /** The latest state that was taken whole. */
  private volatile @Nullable CheckpointDraft last;

  /** When the state in the file was taken; null while this run has written none. */
  private volatile @Nullable Long writtenAt;

  private volatile long savedAt;
  private volatile boolean failing;

  Checkpointer(Checkpointing checkpointing, RunSpec spec, ListenerQueue events) {
    startNanos = spec.startNanos();
    this.checkpointing = checkpointing;

    this.events = events;
    fingerprint = ProblemCodec.fingerprint(spec.problem());
  }

  /** The first is due at once, so that there is always something to resume. */
  @Override
  public void offer(Supplier<CheckpointDraft> draft, @Nullable FoundTour best) {
    Thread current = writer;
    if (current == null
        || (System.nanoTime() - savedAt >= TimeUnit.NANOSECONDS.convert(checkpointing.every())
            && !current.isAlive())) {
      savedAt = System.nanoTime();
      events.hurry();
      CheckpointDraft taken = take(draft);
      Thread thread = new Thread(() -> write(taken, best), "atoll-checkpoint");
      thread.setDaemon(true);
      writer = thread;
      thread.start();
    }
  }

  @Override
  public void keepLast(Supplier<CheckpointDraft> draft) {
    savedAt = System.nanoTime();
    take(draft);
  }

  @Override
  public double age() {
    Long written = writtenAt;
    return written == null ? Double.NaN : (System.nanoTime() - written) / 1e9;
  }

  @Override
  public void finish(@Nullable FoundTour best) throws InterruptedException {
    Thread current = writer;
    if (current != null) {
      current.join();
    }
    write(last, best);
  }

  private @Nullable CheckpointDraft take(Supplier<CheckpointDraft> draft) {
    try {
      CheckpointDraft taken = draft.get();
      last = taken;
      return taken;
    } catch (RuntimeException | OutOfMemoryError e) {
      warn(Causes.of(e));
      return null;
    }
  }

  private void write(@Nullable CheckpointDraft draft, @Nullable FoundTour best) {
    try {
      if (draft != null) {
        long takenAt = savedAt;
        RunHistory history =
            events
                .history()
                .at((System.nanoTime() - startNanos) / 1e9)
                .downTo(best == null ? Double.POSITIVE_INFINITY : best.length());
        CheckpointFile.write(
            checkpointing.file(), draft.checkpoint(fingerprint, best).withHistory(history));
        writtenAt = takenAt;
        failing = false;
      }
    } catch (IOException e) {
      warn(AtomicFile.reason(e));
    } catch (RuntimeException | OutOfMemoryError e) {
      warn(Causes.of(e));
    }
  }

  /** Once for each spell of failures. */
  private void warn(String cause) {
    if (!failing) {
      failing = true;
      events.warning(
          checkpointing.file()
              + ": cannot write the checkpoint: "
              + cause
              + "; the search goes on, and any earlier checkpoint stands");
    }
  }
}
