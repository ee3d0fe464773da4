package atoll.internal.coordinator.run;

import java.util.Locale;

/** Why a run ended. */
public enum StopReason {
  TIME,
  EPOCHS,
  WORK,
  TARGET,
  STALL,
  /** The algorithm converged or used up its own budget. */
  CONVERGED,
  /** The exact method or the lower bound proved the tour optimal. */
  OPTIMAL,
  /** The lower bound proved the tour as close to optimal as was asked. */
  GAP,
  CANCELLED,
  /** An island or the strategy kept failing; the result still holds the best tour. */
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
