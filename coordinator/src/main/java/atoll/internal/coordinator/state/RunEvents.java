package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunStatus;
import java.util.function.Supplier;

/** Where the coordinator tells how its run goes. No call may block. */
public interface RunEvents {
  void improved(FoundTour found);

  /** The supplier may measure a tour, so it is for another thread. */
  void status(Supplier<RunStatus> status);

  /** Only in a run with a bound. It lies under this tour. */
  default void boundRaised(ProvenBound bound, FoundTour best) {}

  /** Only in a recorded run. The supplier is for another thread, and none may be dropped. */
  default void epoch(Supplier<EpochRow> row) {}

  void notice(String message);

  void warning(String message);

  /** The last call. */
  void ended(Ending ending);
}
