package atoll.internal.coordinator.control;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a coordinator leaves its state for checkpoints. No call may wait for a disk. */
public interface Saver {
  /** For a run without checkpoints. */
  Saver NONE = new Saver() {};

  /** A chance to save, which is taken if one is due. */
  default void offer(Supplier<Moment> moment, @Nullable Found best) {}

  /** The state before any epoch is cut short, which is the last that a run can be resumed from. */
  default void keepLast(Supplier<Moment> moment) {}

  /** Saves that state with the final best tour, and waits. For the run's own thread. */
  default void finish(@Nullable Found best) throws InterruptedException {}
}
