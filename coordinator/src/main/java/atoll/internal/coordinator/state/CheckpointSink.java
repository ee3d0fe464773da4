package atoll.internal.coordinator.state;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a coordinator leaves its state for checkpoints. No call may wait for a disk. */
public interface CheckpointSink {
  /** For a run without checkpoints. */
  CheckpointSink NONE = new CheckpointSink() {};

  /** A chance to save, which is taken if one is due. */
  default void offer(Supplier<CheckpointDraft> draft, @Nullable FoundTour best) {}

  /** The state before any epoch is cut short, which is the last that a run can be resumed from. */
  default void keepLast(Supplier<CheckpointDraft> draft) {}

  /** Saves that state with the final best tour, and waits. For the run's own thread. */
  default void finish(@Nullable FoundTour best) throws InterruptedException {}

  /** The seconds since the state that the file holds; NaN while it holds none. */
  default double age() {
    return Double.NaN;
  }
}
