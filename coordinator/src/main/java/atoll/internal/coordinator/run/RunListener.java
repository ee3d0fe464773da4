package atoll.internal.coordinator.run;

/** Hears how a run goes. Calls come one at a time, in order, and should return quickly. */
public interface RunListener {
  /**
   * The search begins, with these settings: the island count decided, and a checkpoint's applied.
   * Workers that join may add islands, as the statuses then show.
   */
  default void started(SolverSettings settings) {}

  /** The run waits for cores. Its time stands still until it is {@link #admitted}. */
  default void queued() {}

  /** The queued run has its cores, and its seconds count from this {@link System#nanoTime()}. */
  default void admitted(long startNanos) {}

  /**
   * Comes before all else, if the run continues a checkpoint. Later times still count from this
   * run's start.
   */
  default void resumed(RunHistory history) {}

  default void improved(Improvement improvement) {}

  /**
   * Comes for every epoch of every island, if the settings are {@linkplain SolverSettings#recording
   * recording}.
   */
  default void epoch(EpochRow row) {}

  /** Comes about four times a second, and once at the end. */
  default void status(RunStatus status) {}

  /** The lower bound under a tour of this length, up to four times a second as it changes. */
  default void boundRaised(double bound, double length, int openSubproblems) {}

  /** Something that the user may like to know, such as a worker joining. */
  default void notice(String message) {}

  default void warning(String message) {}
}
