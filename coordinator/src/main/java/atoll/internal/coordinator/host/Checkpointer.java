package atoll.internal.coordinator.host;

import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.control.Found;
import atoll.internal.coordinator.control.Moment;
import atoll.internal.coordinator.control.Saver;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.worker.island.Causes;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a run's checkpoints, one at a time on a thread of their own. A failure is a warning. */
final class Checkpointer implements Saver {
  private final Checkpointing checkpointing;

  private final String fingerprint;
  private final Consumer<String> warnings;
  private volatile @Nullable Thread writer;
  private volatile @Nullable Moment last;
  private volatile long savedAt;
  private volatile boolean failing;

  Checkpointer(Checkpointing checkpointing, Problem problem, Consumer<String> warnings) {
    this.checkpointing = checkpointing;

    this.warnings = warnings;
    fingerprint = ProblemCodec.fingerprint(problem);
  }

  /** The first is due at once, so that there is always something to resume. */
  @Override
  public void offer(Supplier<Moment> moment, @Nullable Found best) {
    Thread current = writer;
    if (current == null
        || (System.nanoTime() - savedAt >= TimeUnit.NANOSECONDS.convert(checkpointing.every())
            && !current.isAlive())) {
      savedAt = System.nanoTime();
      Moment taken = take(moment);
      Thread thread = new Thread(() -> write(taken, best), "atoll-checkpoint");
      thread.setDaemon(true);
      writer = thread;
      thread.start();
    }
  }

  @Override
  public void keepLast(Supplier<Moment> moment) {
    last = take(moment);
  }

  @Override
  public void finish(@Nullable Found best) throws InterruptedException {
    Thread current = writer;
    if (current != null) {
      current.join();
    }
    write(last, best);
  }

  private @Nullable Moment take(Supplier<Moment> moment) {
    try {
      return moment.get();
    } catch (RuntimeException | OutOfMemoryError e) {
      warn(Causes.of(e));
      return null;
    }
  }

  private void write(@Nullable Moment moment, @Nullable Found best) {
    try {
      if (moment != null) {
        CheckpointFile.write(checkpointing.file(), moment.checkpoint(fingerprint, best));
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
      warnings.accept(
          checkpointing.file()
              + ": cannot write the checkpoint: "
              + cause
              + "; the search goes on, and any earlier checkpoint stands");
    }
  }
}
