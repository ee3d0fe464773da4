package atoll.internal.coordinator.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A run under way. */
public interface Run {
  /**
   * Ends the run early; its result then holds the best tour so far. Safe on any thread, at any
   * time.
   */
  void cancel();

  /**
   * Waits for the end. An interrupt cancels the run and is kept on the thread.
   *
   * @throws atoll.internal.engine.support.InputException if the run was refused
   */
  RunResult await();

  /** As {@link #await()}, but null if the run goes on after this long. */
  default @Nullable RunResult await(Duration patience) throws InterruptedException {
    return await();
  }
}
