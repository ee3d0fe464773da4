package atoll.internal.coordinator.run;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.worker.runtime.Failure;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param places the best order of places, from 0
 * @param length recomputed from the input; infinite if no tour without a forbidden leg was found
 * @param settings as {@link RunListener#started} gave them, with any islands added since
 * @param searched false if no island got as far as a tour, so that this one is the user's own or a
 *     quick construction
 * @param cause of the failure, when {@code stop} is {@link StopReason#FAILED}
 * @param bound null unless one was asked for, or the default proof gave one
 */
public record RunResult(
    int[] places,
    double length,
    StopReason stop,
    SolverSettings settings,
    RunStatus status,
    boolean searched,
    @Nullable Failure cause,
    @Nullable ProvenBound bound) {
  /** What every output says of a result that was not searched. */
  public static final String UNSEARCHED = "no search is behind this tour";

  /** With no bound. */
  public RunResult(
      int[] places,
      double length,
      StopReason stop,
      SolverSettings settings,
      RunStatus status,
      boolean searched,
      @Nullable Failure cause) {
    this(places, length, stop, settings, status, searched, cause, null);
  }

  /** The words of its cause, if it failed. */
  public @Nullable String failure() {
    return cause == null ? null : cause.message();
  }

  /** The bound's value, or null if there is none for whichever reason. */
  public @Nullable Double lowerBound() {
    return bound == null || Double.isNaN(bound.value()) ? null : bound.value();
  }

  /** Writes the proof; null unless one was asked for and has come to its end. */
  public @Nullable IoConsumer<OutputStream> certificate() {
    return bound == null ? null : bound.certificate();
  }

  /** Refuses the tour if it takes a forbidden leg or is late, and says why the run has no other. */
  public void requireAnswer(Problem problem) {
    if (Double.isFinite(length)) {
      return;
    }
    if (!searched) {
      throw new InputException(
          (stop == StopReason.TIME ? "the time limit passed" : "the run ended")
              + " before the search had a tour to report, which says nothing of whether there is one");
    }
    try {
      Validation.requireAnswer(problem, places, stop == StopReason.OPTIMAL);
    } catch (InputException e) {
      throw stop == StopReason.TIME
          ? new InputException(
              e.getMessage() + "; the time limit ended the search, and more time may find a tour",
              e)
          : e;
    }
  }
}
