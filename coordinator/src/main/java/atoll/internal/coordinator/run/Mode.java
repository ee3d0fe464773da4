package atoll.internal.coordinator.run;

/** How the coordinator answers reports. */
public enum Mode {
  /** An epoch's orders wait for every report of the one before, so a seed fixes the tour. */
  LOCKSTEP,
  /** Each report is answered at once. */
  ASYNC
}
