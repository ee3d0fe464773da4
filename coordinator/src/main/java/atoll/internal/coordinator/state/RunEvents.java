package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.RunStatus;
import java.util.function.Supplier;

/** Where the coordinator tells how its run goes. No call may block. */
public interface RunEvents {
  void improved(FoundTour found);

  /** The supplier may measure a tour, so it is for another thread. */
  void status(Supplier<RunStatus> status);

  void notice(String message);

  void warning(String message);

  /** The last call. */
  void ended(Ending ending);
}
